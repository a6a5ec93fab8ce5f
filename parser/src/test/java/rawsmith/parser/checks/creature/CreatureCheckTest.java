package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.RawFile;

class CreatureCheckTest {
    // The beast is sound in body, but has no size, gait or habitat.
    private static boolean isAdviceOnPlay(Problem problem) {
        return problem.severity() == Severity.INFO
                && List.of("unmet-need", "never-appears")
                        .contains(problem.code().id());
    }

    @Test
    void aSoundCreatureHasNoProblems() {
        assertThat(beast(SOUND).analysis().problems()).allMatch(CreatureCheckTest::isAdviceOnPlay);
    }

    @Test
    void editingABodyChecksItsCreaturesAgain() {
        Analysis before = beast(SOUND + "[ATTACK:BITE:BODYPART:BY_CATEGORY:TOOTH][ATTACK_VERB:bite:bites]")
                .analysis();
        RawFile bodies = before.workspace().mods().get(0).files().stream()
                .filter(file -> file.name().startsWith("body_"))
                .findFirst()
                .orElseThrow();
        Analysis after = before.update(before.workspace()
                .withText(bodies.path(), bodies.text().replace("[CATEGORY:TOOTH]", "[CATEGORY:FANG]")));

        assertThat(before.problems()).allMatch(CreatureCheckTest::isAdviceOnPlay);
        assertThat(after.problems()).extracting(Problem::code).contains(CreatureChecks.NO_SUCH_PART);
    }
}
