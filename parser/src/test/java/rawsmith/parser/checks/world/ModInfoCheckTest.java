package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class ModInfoCheckTest {
    @Test
    void aCompleteFileIsQuiet() {
        assertThat(Infos.mod("moss", "").analysis().problems()).isEmpty();
    }

    @Test
    void onlyAMissingIdIsAnError() {
        assertThat(Raws.mod().file("info.txt", "[ID:moss]").problems(Codes.MISSING_TOKEN))
                .singleElement()
                .asString()
                .startsWith("warning «[ID:moss]» info.txt has no NAME, AUTHOR, NUMERIC_VERSION");
        assertThat(Raws.mod().file("info.txt", "").problems(Codes.MISSING_TOKEN))
                .singleElement()
                .asString()
                .startsWith("error");
    }

    @Test
    void theFixLeavesNothingToReport() {
        String fixed = Raws.mod()
                .file("info.txt", "[EARLIEST_COMPATIBLE_NUMERIC_VERSION:7]")
                .fixed(Codes.MISSING_TOKEN);
        assertThat(fixed).contains("[ID:trial]", "[NUMERIC_VERSION:7]");
        assertThat(Raws.mod().file("info.txt", fixed).analysis().problems()).isEmpty();
    }

    @Test
    void theEarliestVersionIsComparedAsTheGameReadsIt() {
        assertThat(Infos.mod("moss", "[NUMERIC_VERSION:0.9]").problems(Codes.OUT_OF_RANGE))
                .singleElement()
                .asString()
                .startsWith("error «1»")
                .contains("reads as 0");
    }

    @Test
    void aSteamDescriptionHasALimit() {
        assertThat(Infos.mod("moss", "[STEAM_DESCRIPTION:" + "a".repeat(8000) + "]")
                        .problems(Codes.OUT_OF_RANGE))
                .isEmpty();
        assertThat(Infos.mod("moss", "[STEAM_DESCRIPTION:" + "a".repeat(8001) + "]")
                        .problems(Codes.OUT_OF_RANGE))
                .hasSize(1);
    }

    @Test
    void aMisspeltFieldIsNotAlsoMissing() {
        assertThat(Raws.mod().file("info.txt", "[ID:a][AUTOR:b]").problems(Codes.MISSING_TOKEN))
                .singleElement()
                .asString()
                .doesNotContain("AUTHOR");
    }
}
