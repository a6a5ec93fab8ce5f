package rawsmith.parser.checks.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.Workspace;

class OpenFilesFirstTest {
    @Test
    void theFirstRoundHasTheOpenFilesProblemsAndTheNextHasAll() {
        StringBuilder stones = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            stones.append("[INORGANIC:STONE_").append(i).append("][METAL_ORE:NO_METAL:100]\n");
        }
        Workspace workspace = Raws.mod()
                .with("INORGANIC", stones.toString())
                .with("ENTITY", "[ENTITY:CAPS][CREATURE:NOBODY][SIEGR][INDIV_CONTROLLABLE")
                .workspace();
        Analysis whole = Analysis.of(workspace);
        Path open = workspace.mods().get(0).files().stream()
                .filter(file -> file.text().contains("ENTITY"))
                .findFirst()
                .orElseThrow()
                .path();

        Analysis first = Analysis.startingWith(Set.of(open), workspace, null);

        assertThat(first.isComplete()).isFalse();
        assertThat(first.problems())
                .extracting(problem -> problem.code().id())
                .contains("unknown-reference", "unknown-token", "unclosed-bracket");
        assertThat(messages(first.problems())).isEqualTo(messages(whole.problems(open)));
        assertThat(messages(first.completed().problems()))
                .hasSizeGreaterThan(200)
                .isEqualTo(messages(whole.problems()));
    }

    private static List<String> messages(List<Problem> problems) {
        return problems.stream().map(Problem::message).toList();
    }
}
