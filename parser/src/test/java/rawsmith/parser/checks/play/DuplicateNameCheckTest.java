package rawsmith.parser.checks.play;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.play.SmallWorld.withGame;

import org.junit.jupiter.api.Test;

class DuplicateNameCheckTest {
    @Test
    void anAdjectiveTellsNamesakesApart() {
        assertThat(withGame()
                        .with(
                                "ITEM",
                                "[ITEM_TOOL:A][NAME:cup:cups][ITEM_TOOL:B][NAME:cup:cups][ADJECTIVE:big][ITEM_TOOL:C][NAME:cup:cups]")
                        .problems(PlayChecks.DUPLICATE_NAME))
                .singleElement()
                .asString()
                .contains("A is called");
    }
}
