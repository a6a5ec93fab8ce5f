package rawsmith.app.editing.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** The problems of one analysis, arranged off the JavaFX thread so that the window has only to look them up. */
public final class ProblemIndex {
    public static final ProblemIndex EMPTY = new ProblemIndex(List.of(), Set.of());

    private final List<Problem> all;
    private final Map<Path, List<Problem>> byFile = new HashMap<>();
    private final Map<Path, ProblemCounts> tallies = new HashMap<>();
    private final ProblemCounts total;

    public ProblemIndex(List<Problem> problems, Set<String> codesOff) {
        all = problems.stream()
                .filter(problem -> !codesOff.contains(problem.code().id()))
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
        total = ProblemCounts.of(all);
        all.forEach(problem -> byFile.computeIfAbsent(problem.file(), file -> new ArrayList<>())
                .add(problem));
        // A cause with places in several files of a folder counts once for that folder.
        Map<Path, Map<String, Severity>> causesBelow = new HashMap<>();
        byFile.forEach((file, inFile) -> {
            inFile.sort(Comparator.comparingInt(problem -> problem.span().start()));
            Map<String, Severity> causes = ProblemCounts.severityByCause(inFile);
            for (Path holder = file; holder != null; holder = holder.getParent()) {
                Map<String, Severity> below = causesBelow.computeIfAbsent(holder, path -> new HashMap<>());
                causes.forEach((cause, severity) -> below.merge(cause, severity, ProblemCounts::graver));
            }
        });
        causesBelow.forEach((path, causes) -> tallies.put(path, ProblemCounts.ofCauses(causes.values())));
    }

    /** The gravest first. */
    public List<Problem> all() {
        return all;
    }

    public ProblemCounts total() {
        return total;
    }

    /** For a file, or for everything below a folder. */
    public ProblemCounts tally(Path path) {
        return tallies.getOrDefault(path, ProblemCounts.NONE);
    }

    /** The problems of a file that start from one offset up to and including another, in order. */
    List<Problem> startingIn(Path file, int from, int to) {
        List<Problem> problems = byFile.getOrDefault(file, List.of());
        return problems.subList(firstFrom(problems, from), firstFrom(problems, Math.max(from, to + 1)));
    }

    private static int firstFrom(List<Problem> problems, int offset) {
        return Lists.firstWhere(problems, problem -> problem.span().start() >= offset);
    }
}
