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
        byFile.forEach((file, inFile) -> {
            inFile.sort(Comparator.comparingInt(problem -> problem.span().start()));
            ProblemCounts tally = ProblemCounts.of(inFile);
            for (Path holder = file; holder != null; holder = holder.getParent()) {
                tallies.merge(holder, tally, ProblemCounts::plus);
            }
        });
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
