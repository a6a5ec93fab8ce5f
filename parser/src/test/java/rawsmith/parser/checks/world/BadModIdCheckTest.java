package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;

class BadModIdCheckTest {
    @ParameterizedTest
    @ValueSource(strings = {"vanilla_plus", "vanillaish", "classic2"})
    void aReservedIdIsAnError(String id) {
        assertThat(Infos.mod(id, "").problems(WorldChecks.BAD_MOD_ID))
                .singleElement()
                .asString()
                .startsWith("error «" + id + "»");
    }

    @Test
    void theGamesOwnModuleMayKeepItsIdExceptInAModsFolder() {
        String text = Infos.text("vanilla_items") + "[AUTHOR:Bay 12 Games]";
        assertThat(new Raws()
                        .nextMod("data/vanilla/items")
                        .file("info.txt", text)
                        .problems(WorldChecks.BAD_MOD_ID))
                .isEmpty();
        assertThat(new Raws().nextMod("items").file("info.txt", text).problems(WorldChecks.BAD_MOD_ID))
                .hasSize(1);
    }

    @Test
    void charactersThatNoFileNameCanHaveAreDropped() {
        assertThat(Infos.mod("moss?", "").fixed(WorldChecks.BAD_MOD_ID)).startsWith("[ID:moss]");
        assertThat(Infos.mod("moss", "[CONFLICTS_WITH_ID:a/b]").problems(WorldChecks.BAD_MOD_ID))
                .singleElement()
                .asString()
                .startsWith("warning «a/b»");
    }
}
