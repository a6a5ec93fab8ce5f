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
    private static final @Nullable String[] RECENT_NAMES = new String[1 << 13];
    private static final @Nullable String[] RECENT_ARGUMENTS = new String[1 << 15];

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
        for (int at = 1; at < end; at++) {
            count += text.charAt(at) == ':' ? 1 : 0;
        }
        fields = new String[count];
        for (int i = 0, start = 1; i < count; i++) {
            fields[i] = fieldFrom(start, end, i == 0);
            start += fields[i].length() + 1;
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

    private String fieldFrom(int start, int limit, boolean isName) {
        int end = start;
        int fieldHash = 0;
        for (char next; end < limit && (next = text.charAt(end)) != ':'; end++) {
            fieldHash = 31 * fieldHash + next;
        }
        @Nullable String[] cache = isName ? RECENT_NAMES : RECENT_ARGUMENTS;
        int slot = spread(fieldHash) & (cache.length - 1);
        String recent = cache[slot];
        if (recent != null && recent.length() == end - start && text.startsWith(recent, start)) {
            return recent;
        }
        String field = text.substring(start, end);
        if (field.length() <= LONGEST_SHARED) {
            // Names are compared with constants at every step, which is quickest if they are the same string.
            field = isName ? field.intern() : field;
            cache[slot] = field;
        }
        return field;
    }

    private static int spread(int hash) {
        return hash ^ (hash >>> 16);
    }
}
