package rawsmith.app.workbench.controls;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.source.text.LineMatch;

/** One row of a comparison. The line numbers count from 1, and are 0 on the side that lacks the line. */
public record DiffLine(Kind kind, int before, int after, String text) {
    private static final int CONTEXT = 3;

    /** What became of the line. */
    public enum Kind {
        SAME,
        REMOVED,
        ADDED,
        /** Stands for a run of equal lines, or names the file that follows. */
        GAP
    }

    /** The changes with a few lines around each; empty if the texts are equal. */
    public static List<DiffLine> between(String before, String after) {
        if (before.equals(after)) {
            return List.of();
        }
        List<String> old = List.of(before.split("\n", -1));
        List<String> fresh = List.of(after.split("\n", -1));
        List<LineMatch> matches = new ArrayList<>(LineMatch.between(old, fresh));
        matches.add(new LineMatch(old.size(), fresh.size()));
        List<DiffLine> rows = new ArrayList<>();
        List<DiffLine> same = new ArrayList<>();
        int from = 0;
        int to = 0;
        for (LineMatch match : matches) {
            if (from < match.before() || to < match.after()) {
                addContext(same, rows.isEmpty() ? 0 : CONTEXT, CONTEXT, rows);
            }
            for (; from < match.before(); from++) {
                rows.add(new DiffLine(Kind.REMOVED, from + 1, 0, old.get(from)));
            }
            for (; to < match.after(); to++) {
                rows.add(new DiffLine(Kind.ADDED, 0, to + 1, fresh.get(to)));
            }
            if (from < old.size()) {
                same.add(new DiffLine(Kind.SAME, from + 1, to + 1, old.get(from)));
                from++;
                to++;
            }
        }
        addContext(same, CONTEXT, 0, rows);
        return rows;
    }

    /** Moves a run of equal lines to the rows, leaving out its middle. */
    private static void addContext(List<DiffLine> same, int first, int last, List<DiffLine> rows) {
        int hidden = same.size() - first - last;
        if (hidden > 1) {
            rows.addAll(same.subList(0, first));
            rows.add(new DiffLine(Kind.GAP, 0, 0, hidden + " equal lines"));
            rows.addAll(same.subList(same.size() - last, same.size()));
        } else {
            rows.addAll(same);
        }
        same.clear();
    }
}
