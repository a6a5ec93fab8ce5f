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
        List<String> old = List.of(before.split("\n", -1));
        List<String> fresh = List.of(after.split("\n", -1));
        List<LineMatch> matches = new ArrayList<>(LineMatch.between(old, fresh));
        matches.add(new LineMatch(old.size(), fresh.size()));
        Map<Integer, LineChange> changes = new HashMap<>();
        LineMatch last = new LineMatch(-1, -1);
        for (LineMatch match : matches) {
            int removed = match.before() - last.before() - 1;
            int added = match.after() - last.after() - 1;
            for (int i = 0; i < added; i++) {
                changes.put(last.after() + 1 + i, i < removed ? CHANGED : ADDED);
            }
            if (removed > 0 && added == 0) {
                changes.putIfAbsent(Math.min(match.after(), fresh.size() - 1), AFTER_REMOVED);
            }
            last = match;
        }
        return changes;
    }
}
