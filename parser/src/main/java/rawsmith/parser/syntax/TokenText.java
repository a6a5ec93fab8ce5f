package rawsmith.parser.syntax;

import org.jspecify.annotations.Nullable;

/**
 * The characters of a token, and its fields. Most tokens of the game's files stand many times over, so equal ones
 * share one of these.
 */
final class TokenText {
    private static final int LONGEST_SHARED = 200;

    // A race on these caches only costs a copy, since what they hold is immutable.
    private static final @Nullable TokenText[] RECENT = new TokenText[1 << 16];
    private static final @Nullable String[] RECENT_FIELDS = new String[1 << 15];

    final String text;
    final String[] fields;
    final boolean closed;
    private final int hash;
    private volatile int @Nullable [] offsets;

    private TokenText(String text, int hash) {
        this.text = text;
        this.hash = hash;
        closed = text.charAt(text.length() - 1) == ']';
        int end = closed ? text.length() - 1 : text.length();
        int count = 1;
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            count++;
        }
        fields = new String[count];
        for (int i = 0, start = 1; i < count; i++) {
            int stop = i == count - 1 ? end : text.indexOf(':', start);
            fields[i] = shared(text.substring(start, stop));
            start = stop + 1;
        }
    }

    /** The token in a stretch of a file's text, given any hash of those characters. */
    static TokenText of(String file, int start, int end, int hash) {
        int slot = spread(hash) & (RECENT.length - 1);
        TokenText recent = RECENT[slot];
        if (recent != null
                && recent.hash == hash
                && recent.text.length() == end - start
                && file.startsWith(recent.text, start)) {
            return recent;
        }
        TokenText made = new TokenText(file.substring(start, end), hash);
        if (end - start <= LONGEST_SHARED) {
            RECENT[slot] = made;
        }
        return made;
    }

    /** Where each field starts, and where one more would. Kept, so that asking for each of many is not quadratic. */
    int[] offsets() {
        int[] known = offsets;
        if (known == null) {
            known = new int[fields.length + 1];
            known[0] = 1;
            for (int i = 0; i < fields.length; i++) {
                known[i + 1] = known[i] + fields[i].length() + 1;
            }
            offsets = known;
        }
        return known;
    }

    private static String shared(String field) {
        int slot = spread(field.hashCode()) & (RECENT_FIELDS.length - 1);
        String recent = RECENT_FIELDS[slot];
        if (recent != null && recent.equals(field)) {
            return recent;
        }
        if (field.length() <= LONGEST_SHARED) {
            RECENT_FIELDS[slot] = field;
        }
        return field;
    }

    private static int spread(int hash) {
        return hash ^ (hash >>> 16);
    }
}
