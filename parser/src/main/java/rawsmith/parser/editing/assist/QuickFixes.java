package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.settings.IgnoreRemark;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.TextEdit;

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
                        problems.stream().flatMap(problem -> cures(analysis, problem).stream()),
                        problems.stream().flatMap(problem -> Stream.ofNullable(ignoring(analysis, problem))))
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

    /** A problem's own fixes, and after the first the same for all the places of its cause. */
    public static List<Fix> cures(Analysis analysis, Problem problem) {
        List<Fix> cures = new ArrayList<>(problem.fixes());
        Fix forAll = cures.isEmpty()
                ? null
                : BulkFixes.forAll(analysis.problems().stream()
                        .filter(other -> other.cause().equals(problem.cause()))
                        .toList());
        if (forAll != null) {
            cures.add(1, forAll);
        }
        return cures;
    }

    /** Writes a rawsmith-ignore remark on the problem's line; null if none can stand there. */
    public static Fix.@Nullable Edit ignoring(Analysis analysis, Problem problem) {
        RawFile file = analysis.workspace().file(problem.file());
        String code = problem.code().id();
        TextEdit remark = file == null || !takesRemarks(analysis, file)
                ? null
                : IgnoreRemark.adding(code, file.tree(), problem.line());
        return remark == null ? null : new Fix.Edit("Ignore " + code + " on this line", problem.file(), remark);
    }

    /** In a text set the game reads whole lines, so a remark would become part of a phrase. */
    private static boolean takesRemarks(Analysis analysis, RawFile file) {
        FileType type = analysis.catalog().outline(file.path()).type();
        return !file.isSettings()
                && !file.text().isEmpty()
                && (type == null || !type.object().equals("TEXT_SET"));
    }
}
