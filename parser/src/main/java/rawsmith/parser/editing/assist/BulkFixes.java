package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/** Joins the first fixes of many problems into one edit. Only fixes that just change text can be joined. */
public final class BulkFixes {
    /** A closed bracket can bring another certain fix to light, but not without end. */
    private static final int MOST_ROUNDS = 10;

    /** What {@link #takeCertain} came to: the analysis of the mended text, and the number of fixes taken. */
    public record Mended(Analysis analysis, int fixes) {}

    private final Map<Path, TreeMap<Integer, List<TextEdit>>> editsByStart = new LinkedHashMap<>();
    private final Set<String> titles = new LinkedHashSet<>();
    private int taken;

    private BulkFixes() {}

    /** One fix for all the places of a cause that have one; null unless at least two do. */
    public static Fix.@Nullable Edit forAll(List<Problem> ofOneCause) {
        BulkFixes all = new BulkFixes();
        ofOneCause.forEach(all::add);
        if (all.taken < 2) {
            return null;
        }
        String places =
                (all.taken == ofOneCause.size() ? "all " : all.taken + " of the ") + ofOneCause.size() + " places";
        return new Fix.Edit(
                all.titles.size() == 1
                        ? all.titles.iterator().next() + " in " + places
                        : "Fix " + places + " like this",
                all.edits());
    }

    /** Takes the certain fixes of the problems that are wanted, until none is left. Nothing is saved. */
    public static Mended takeCertain(Analysis start, Predicate<Problem> wanted) {
        Analysis analysis = start;
        int fixes = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            BulkFixes certain = new BulkFixes();
            for (Problem problem : analysis.problems()) {
                if (problem.fixIsCertain() && wanted.test(problem)) {
                    certain.add(problem);
                }
            }
            if (certain.taken == 0) {
                break;
            }
            fixes += certain.taken;
            analysis = analysis.update(analysis.workspace().withEdits(certain.edits()));
        }
        return new Mended(analysis, fixes);
    }

    private void add(Problem problem) {
        if (problem.fixes().isEmpty()
                || !(problem.fixes().get(0) instanceof Fix.Edit fix)
                || fix.change().makesOrMovesFiles()) {
            return;
        }
        for (FileEdit ofFile : fix.edits()) {
            if (ofFile.edits().stream().anyMatch(edit -> clashes(ofFile.file(), edit))) {
                return;
            }
        }
        for (FileEdit ofFile : fix.edits()) {
            for (TextEdit edit : ofFile.edits()) {
                editsByStart
                        .computeIfAbsent(ofFile.file(), file -> new TreeMap<>())
                        .computeIfAbsent(edit.span().start(), start -> new ArrayList<>())
                        .add(edit);
            }
        }
        titles.add(fix.title());
        taken++;
    }

    /** Different insertions at one offset follow each other; any other edits that meet do not go together. */
    private boolean clashes(Path file, TextEdit edit) {
        TreeMap<Integer, List<TextEdit>> others = editsByStart.get(file);
        Span span = edit.span();
        Map.Entry<Integer, List<TextEdit>> before =
                others == null ? null : others.floorEntry(Math.max(span.start(), span.end() - 1));
        return before != null
                && before.getValue().stream()
                        .anyMatch(other -> other.equals(edit)
                                || other.span().end() > span.start()
                                || other.span().start() > span.start());
    }

    private List<FileEdit> edits() {
        List<FileEdit> edits = new ArrayList<>();
        editsByStart.forEach((file, byStart) -> edits.add(new FileEdit(
                file, byStart.values().stream().flatMap(List::stream).toList())));
        return edits;
    }
}
