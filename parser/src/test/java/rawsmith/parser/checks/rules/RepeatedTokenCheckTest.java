package rawsmith.parser.checks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class RepeatedTokenCheckTest {
    private static List<String> problems(String type, String text) {
        return Raws.mod().with("TILE_PAGE", "[TILE_PAGE:P]").with(type, text).problems(RuleChecks.REPEATED_TOKEN);
    }

    @Test
    void aSpriteFallsToTheCreatureAboveWhenABracketIsLost() {
        assertThat(problems("GRAPHICS", "[CREATURE_GRAPHICS:A][DEFAULT:P:0:0]\nCREATURE_GRAPHICS:B][DEFAULT:P:1:0]"))
                .singleElement()
                .asString()
                .startsWith("warning «[DEFAULT:P:1:0]»");
    }

    @Test
    void eachTextureHasItsOwnSprite() {
        assertThat(problems("GRAPHICS", "[CREATURE_GRAPHICS:A][DEFAULT:P:0:0][DEFAULT:P:1:0:AS_IS:GHOST]"))
                .isEmpty();
    }

    @Test
    void aPatchOrTheSameArgumentsAreNoSlip() {
        assertThat(problems("REACTION", "[REACTION:R][SKILL:AXE][SKILL:AXE][SELECT_REACTION:R][SKILL:BOW]"))
                .isEmpty();
    }
}
