package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;

class NumberedParentCheckTest {
    private static List<String> problems(String tokens) {
        return beast(tokens).problems(CreatureChecks.NUMBERED_PARENT);
    }

    @Test
    void warnsOfAChildOfANumberedPart() {
        assertThat(problems("[BODY:TRUNK:TEETH:ROOTS]"))
                .singleElement()
                .asString()
                .startsWith("warning «ROOTS» \"root\" of ROOTS connects to \"tooth\", which has a NUMBER.");
    }
}
