package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.problem.Codes;

class VariationCallCheckTest {
    private static final String VARIATIONS =
            """
            [CREATURE_VARIATION:AGES][CV_NEW_TAG:MAXAGE:!ARG1:!ARG2]
            [CREATURE_VARIATION:MAYBE][CV_CONVERT_CTAG:1:YES][CVCT_TARGET:hound][CVCT_REPLACEMENT:!ARG2]
            """;

    private static List<String> problems(String tokens) {
        return beast(SOUND + tokens)
                .with("CREATURE_VARIATION", VARIATIONS)
                .problems(Codes.MISSING_ARGUMENT, Codes.MISREAD_NUMBER);
    }

    @Test
    void acceptsEnoughArguments() {
        assertThat(problems("[APPLY_CREATURE_VARIATION:AGES:1:2]")).isEmpty();
    }

    @Test
    void reportsTooFewOnceAtTheCall() {
        assertThat(problems("[APPLY_CREATURE_VARIATION:AGES:1]"))
                .singleElement()
                .asString()
                .startsWith("warning «[APPLY_CREATURE_VARIATION:AGES:1]» AGES uses 2 arguments but is given 1");
    }

    @Test
    void ignoresEditsWhoseConditionFails() {
        assertThat(problems("[APPLY_CREATURE_VARIATION:MAYBE:NO]")).isEmpty();
    }

    @Test
    void countsEditsWhoseConditionHolds() {
        assertThat(problems("[APPLY_CREATURE_VARIATION:MAYBE:YES]"))
                .singleElement()
                .asString()
                .startsWith("warning «[APPLY_CREATURE_VARIATION:MAYBE:YES]» MAYBE uses 2");
    }
}
