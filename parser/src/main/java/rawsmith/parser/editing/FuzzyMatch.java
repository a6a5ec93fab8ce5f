package rawsmith.parser.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;

/** Matches what was typed against names, ignoring letter case. */
public final class FuzzyMatch {
    public static final int NO_MATCH = Integer.MAX_VALUE;

    private FuzzyMatch() {}

    /** Lower is better: the whole name, its start, the start of a word in it, any part, then scattered letters. */
    public static int rank(String typed, String name) {
        String wanted = plain(typed);
        String text = plain(name);
        if (text.startsWith(wanted)) {
            return text.length() == wanted.length() ? 0 : 1;
        } else if (text.contains(wanted)) {
            return text.contains("_" + wanted) ? 2 : 3;
        }
        int at = -1;
        for (int i = 0; i < wanted.length(); i++) {
            at = text.indexOf(wanted.charAt(i), at + 1);
            if (at < 0) {
                return NO_MATCH;
            }
        }
        return text.charAt(0) == wanted.charAt(0) ? 4 : 5;
    }

    /** The items that match, best first; equals keep their order. */
    public static <T> List<T> filter(String typed, Collection<T> items, Function<T, String> name) {
        if (typed.isEmpty()) {
            return List.copyOf(items);
        }
        TreeMap<Integer, List<T>> byRank = new TreeMap<>();
        for (T item : items) {
            byRank.computeIfAbsent(rank(typed, name.apply(item)), rank -> new ArrayList<>())
                    .add(item);
        }
        return byRank.headMap(NO_MATCH).values().stream().flatMap(List::stream).toList();
    }

    private static String plain(String text) {
        return text.toUpperCase(Locale.ROOT).replace(' ', '_');
    }
}
