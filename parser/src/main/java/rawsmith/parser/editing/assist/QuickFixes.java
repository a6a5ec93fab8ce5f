package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.workspace.RawFile;

/** Finds the cures on offer at a caret. */
public final class QuickFixes {
    private QuickFixes() {}

    /** The fixes of the problems on the caret's line, those under the caret first. */
    public static List<Fix> at(Analysis analysis, Path file, int offset) {
        RawFile raw = analysis.workspace().file(file);
        int line = raw == null ? 0 : raw.tree().lines().lineAt(offset);
        return analysis.problems(file).stream()
                .filter(problem -> problem.line() <= line && line <= problem.endLine())
                .sorted(Comparator.comparing(problem -> !problem.span().touches(offset)))
                .flatMap(problem -> problem.fixes().stream())
                .distinct()
                .toList();
    }

    /** The fixes of only those problems that are marked at the offset. */
    public static List<Fix> under(Analysis analysis, Path file, int offset) {
        return analysis.problems(file).stream()
                .filter(problem -> problem.span().touches(offset))
                .flatMap(problem -> problem.fixes().stream())
                .distinct()
                .toList();
    }
}
