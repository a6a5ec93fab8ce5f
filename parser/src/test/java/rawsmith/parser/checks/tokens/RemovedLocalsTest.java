package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class RemovedLocalsTest {
    private static final String DANGLING =
            """
            [TISSUE:HAIR][TISSUE_MATERIAL:CREATURE_MAT:BEAST:HAIR]
            [MATERIAL:HIDE][MATERIAL_REACTION_PRODUCT:TAN_MAT:LOCAL_CREATURE_MAT:LEATHER]
            """;

    private static List<String> problems(String tokens) {
        return Raws.mod().with("CREATURE", "[CREATURE:BEAST]" + tokens).problems(Codes.UNKNOWN_REFERENCE);
    }

    @Test
    void referencesInWhatIsRemovedAreNotReported() {
        assertThat(problems(DANGLING + "[REMOVE_TISSUE:HAIR][REMOVE_MATERIAL:HIDE]"))
                .isEmpty();
    }

    @Test
    void referencesInWhatIsDefinedAgainAfterTheRemovalAre() {
        assertThat(problems("[TISSUE:HAIR][REMOVE_TISSUE:HAIR]" + DANGLING)).hasSize(2);
    }
}
