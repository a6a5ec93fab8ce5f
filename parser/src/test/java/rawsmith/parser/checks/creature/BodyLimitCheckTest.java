package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.problem.Codes;

class BodyLimitCheckTest {
    @Test
    void stopsABodyThatDoublesWithEveryPart() {
        String doubling = "[BODY:BUSH][BP:R:root:STP][GRASP]" + "[BP:B:branch:STP][CONTYPE:GRASP][GRASP]".repeat(60);
        assertThat(beast("[BODY:BUSH]").with("BODY", doubling).problems(Codes.EXPANSION_LIMIT))
                .singleElement()
                .asString()
                .contains("limit of 10000 parts");
    }

    @Test
    void givesUpOnACreatureThatWouldTakeTooLong() {
        StringBuilder tokens = new StringBuilder(SOUND);
        for (int i = 0; i < 5000; i++) {
            tokens.append("[CASTE:C").append(i).append("]\n");
        }
        tokens.append("[SELECT_CASTE:ALL]").append("[POP_RATIO:1]\n".repeat(5000));
        assertThat(beast(tokens.toString()).problems(Codes.EXPANSION_LIMIT))
                .singleElement()
                .asString()
                .contains("limit of 20000000 steps");
    }
}
