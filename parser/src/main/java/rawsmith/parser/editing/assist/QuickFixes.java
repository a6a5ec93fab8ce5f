package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;

/** Finds the cures on offer at a caret. */
public final class QuickFixes {
    private QuickFixes() {}

    /** The fixes of the problems on the caret's line, those under the caret first, and then ways to set them aside. */
    public static List<Fix> at(Analysis analysis, Path file, int offset) {
        RawFile raw = analysis.workspace().file(file);
        int line = raw == null ? 0 : raw.tree().lines().lineAt(offset);
        List<Problem> problems = analysis.problems(file).stream()
                .filter(problem -> problem.line() <= line && line <= problem.endLine())
                .sorted(Comparator.comparing(problem -> !problem.span().touches(offset)))
                .toList();
        return Stream.concat(
                        Stream.concat(
                                problems.stream().flatMap(problem -> cures(analysis, problem).stream()),
                                PatchFixes.at(analysis, file, offset).stream()),
                        problems.stream().flatMap(problem -> SetAsideFixes.of(analysis, problem).stream()))
                .distinct()
                .toList();
    }

    /** The cures of only those problems that are marked at the offset. */
    public static List<Fix> under(Analysis analysis, Path file, int offset) {
        return analysis.problems(file).stream()
                .filter(problem -> problem.span().touches(offset))
                .flatMap(problem -> cures(analysis, problem).stream())
                .distinct()
                .toList();
    }

    /** A problem's own fixes, and after the first the same for all the places of its cause that have its code. */
    private static List<Fix> cures(Analysis analysis, Problem problem) {
        List<Fix> cures = new ArrayList<>(problem.fixes());
        Fix forAll = cures.isEmpty()
                ? null
                : BulkFixes.forAll(analysis.problems().stream()
                        .filter(other -> other.cause().equals(problem.cause())
                                && other.code().equals(problem.code()))
                        .toList());
        if (forAll != null) {
            cures.add(1, forAll);
        }
        return cures;
    }

    /** The cures of one problem, and then the ways to set it aside. */
    public static List<Fix> of(Analysis analysis, Problem problem) {
        return Stream.concat(cures(analysis, problem).stream(), SetAsideFixes.of(analysis, problem).stream())
                .toList();
    }
}
