package rawsmith.parser.editing.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Workspace;

/** Steps from a position to the next or the previous problem, on through the other files and round again. */
public final class ProblemSteps {
    private ProblemSteps() {}

    /** Advice is passed over while there are errors or warnings. The problems are ordered as the analysis orders them. */
    public static Optional<Problem> from(
            Workspace workspace, List<Problem> problems, Path file, int offset, boolean forward) {
        List<Problem> grave = problems.stream()
                .filter(problem -> problem.severity() != Severity.INFO)
                .toList();
        List<Problem> stops = new ArrayList<>(grave.isEmpty() ? problems : grave);
        Map<Path, Integer> order = new HashMap<>();
        workspace.mods().forEach(mod -> mod.files().forEach(each -> order.put(each.path(), order.size())));
        if (!forward) {
            Collections.reverse(stops);
        }
        return stops.stream()
                .filter(problem -> {
                    int byFile = Integer.compare(order.getOrDefault(problem.file(), 0), order.getOrDefault(file, 0));
                    return (byFile != 0
                                    ? byFile
                                    : Integer.compare(problem.span().start(), offset))
                            == (forward ? 1 : -1);
                })
                .findFirst()
                .or(() -> stops.stream().findFirst());
    }
}
