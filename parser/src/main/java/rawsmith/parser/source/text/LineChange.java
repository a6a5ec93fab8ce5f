package rawsmith.parser.source.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How a line of a text differs from an earlier version. */
public enum LineChange {
    ADDED,
    CHANGED,
    /** The line is the same, but lines before it are gone. */
    AFTER_REMOVED;

    /** By line of the later text, from 0. Lines removed at the very end are noted on the last line. */
    public static Map<Integer, LineChange> between(String before, String after) {
        // Only the lines between the common start and the common end are compared. One more on each side is kept, for
        // a removal to be noted on.
        SharedEnds same = SharedEnds.of(before, after);
        int start = after.lastIndexOf('\n', after.lastIndexOf('\n', same.head() - 1) - 1) + 1;
        int tail = after.length() - lineEnd(after, lineEnd(after, after.length() - same.tail()) + 1);
        int linesAbove = 0;
        for (int at = after.indexOf('\n'); at >= 0 && at < start; at = after.indexOf('\n', at + 1)) {
            linesAbove++;
        }
        return between(lines(before, start, tail), lines(after, start, tail), linesAbove);
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private static List<String> lines(String text, int start, int tail) {
        return List.of(text.substring(start, text.length() - tail).split("\n", -1));
    }

    private static Map<Integer, LineChange> between(List<String> old, List<String> fresh, int linesAbove) {
        List<LineMatch> matches = new ArrayList<>(LineMatch.between(old, fresh));
        matches.add(new LineMatch(old.size(), fresh.size()));
        Map<Integer, LineChange> changes = new HashMap<>();
        LineMatch last = new LineMatch(-1, -1);
        for (LineMatch match : matches) {
            int removed = match.before() - last.before() - 1;
            int added = match.after() - last.after() - 1;
            for (int i = 0; i < added; i++) {
                changes.put(linesAbove + last.after() + 1 + i, i < removed ? CHANGED : ADDED);
            }
            if (removed > 0 && added == 0) {
                changes.putIfAbsent(linesAbove + Math.min(match.after(), fresh.size() - 1), AFTER_REMOVED);
            }
            last = match;
        }
        return changes;
    }
}
