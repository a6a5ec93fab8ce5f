package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class GraphicsOrderCheckTest {

    private static final String CREATURE = "[CREATURE:MOTH]";
    private static final String GRAPHICS = "[CREATURE_GRAPHICS:MOTH]";

    @Test
    void graphicsDoNotSeeALaterMod() {
        assertThat(Raws.mod()
                        .with("GRAPHICS", GRAPHICS)
                        .nextMod("moths")
                        .with("CREATURE", CREATURE)
                        .problems(Codes.UNKNOWN_REFERENCE))
                .singleElement()
                .asString()
                .startsWith("warning «MOTH» The creature MOTH comes from a later mod");
    }

    @Test
    void theySeeAnEarlierOne() {
        assertThat(Raws.mod()
                        .with("CREATURE", CREATURE)
                        .nextMod("art")
                        .with("GRAPHICS", GRAPHICS)
                        .problems(Codes.UNKNOWN_REFERENCE))
                .isEmpty();
    }
}
