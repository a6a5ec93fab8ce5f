package rawsmith.app.features.problems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.app.editing.analysis.ProblemCounts;
import rawsmith.parser.mods.problem.CauseGroup;
import rawsmith.parser.mods.problem.Problem;

/**
 * What the Problems list holds, and what its filters can offer.
 *
 * @param rows the outermost rows
 * @param total counts the hidden causes too
 */
record ProblemListing(List<ProblemRow> rows, ProblemCounts total, List<Path> files, List<String> codes) {
    static final ProblemListing EMPTY = new ProblemListing(List.of(), ProblemCounts.NONE, List.of(), List.of());

    static ProblemListing of(List<Problem> all, ProblemFilter filter, boolean byFile) {
        List<CauseGroup> shown = CauseGroup.of(
                        all.stream().filter(filter::accepts).toList())
                .stream()
                .filter(cause -> filter.severities().contains(cause.severity()))
                .toList();
        return new ProblemListing(
                byFile ? byFile(shown) : byCause(shown),
                ProblemCounts.of(all),
                all.stream()
                        .map(Problem::file)
                        .distinct()
                        .sorted(Comparator.comparing(file -> String.valueOf(file.getFileName())))
                        .toList(),
                all.stream()
                        .map(problem -> problem.code().id())
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static List<ProblemRow> byCause(List<CauseGroup> causes) {
        return causes.stream()
                .<ProblemRow>map(cause -> new ProblemRow.OfCause(cause.lead().cause(), 0, cause))
                .toList();
    }

    /** The files with errors come first, and otherwise they stand as in the tree. */
    private static List<ProblemRow> byFile(List<CauseGroup> causes) {
        Map<Path, List<Problem>> byFile = new LinkedHashMap<>();
        for (CauseGroup cause : causes) {
            cause.problems().forEach(problem -> byFile.computeIfAbsent(problem.file(), file -> new ArrayList<>())
                    .add(problem));
        }
        List<ProblemRow.OfFile> rows = new ArrayList<>();
        byFile.forEach((file, problems) -> rows.add(new ProblemRow.OfFile(file, CauseGroup.of(problems))));
        rows.sort(Comparator.comparing(ProblemRow.OfFile::severity).thenComparing(ProblemRow.OfFile::file));
        return List.copyOf(rows);
    }

    /** The rows in sight while those with these keys are open. */
    List<ProblemRow> unfolded(Set<String> openKeys) {
        List<ProblemRow> inSight = new ArrayList<>();
        unfold(rows, openKeys, inSight);
        return inSight;
    }

    private static void unfold(List<ProblemRow> rows, Set<String> openKeys, List<ProblemRow> inSight) {
        for (ProblemRow row : rows) {
            inSight.add(row);
            if (row.opens() && openKeys.contains(row.key())) {
                unfold(row.children(), openKeys, inSight);
            }
        }
    }
}
