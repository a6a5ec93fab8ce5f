package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.SOUND;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import org.junit.jupiter.api.Test;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;

class CreatureCheckTest {
    @Test
    void aSoundCreatureHasNoProblems() {
        assertThat(beast(SOUND).analysis().problems()).isEmpty();
    }

    @Test
    void editingABodyChecksItsCreaturesAgain() {
        Analysis before =
                beast(SOUND + "[ATTACK:BITE:BODYPART:BY_CATEGORY:TOOTH]").analysis();
        RawFile bodies = before.workspace().mods().get(0).files().stream()
                .filter(file -> file.name().startsWith("body_"))
                .findFirst()
                .orElseThrow();
        Analysis after = before.update(before.workspace()
                .withText(bodies.path(), bodies.text().replace("[CATEGORY:TOOTH]", "[CATEGORY:FANG]")));

        assertThat(before.problems()).isEmpty();
        assertThat(after.problems()).extracting(Problem::code).contains(CreatureChecks.NO_SUCH_PART);
    }
}
