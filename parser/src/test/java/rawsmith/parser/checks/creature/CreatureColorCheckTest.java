package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class CreatureColorCheckTest {

    @Test
    void equalColoursNeedABrightForeground() {
        assertThat(Raws.mod()
                        .with("CREATURE", "[CREATURE:A][COLOR:2:2:0][CREATURE:B][COLOR:0:0:1][CREATURE:C][COLOR:2:0:0]")
                        .problems(Codes.OUT_OF_RANGE))
                .singleElement()
                .asString()
                .startsWith("warning «2:2:0»");
    }

    @Test
    void coloursAreComparedAsNumbers() {
        assertThat(Raws.mod().with("CREATURE", "[CREATURE:A][COLOR:07:7:00]").problems(Codes.OUT_OF_RANGE))
                .hasSize(1);
    }
}
