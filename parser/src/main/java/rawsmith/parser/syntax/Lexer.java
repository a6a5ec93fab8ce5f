package rawsmith.parser.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the tokens in whole lines of a text, as the game does. */
final class Lexer {
    private static final String TEXT_SET = "TEXT_SET";

    // Fields repeat a great deal. A race on this cache only costs a copy, since strings are immutable.
    private static final @Nullable String[] RECENT_FIELDS = new String[1 << 16];

    private final Path file;
    private final String text;
    private String[] fields = new String[16];
    private boolean holdsTextSets;
    private boolean inTextSet;

    Token[] tokens = new Token[64];
    int[] starts = new int[64];
    int count;

    Lexer(Path file, String text) {
        this.file = file;
        this.text = text;
        this.holdsTextSets = String.valueOf(file.getFileName()).startsWith("text_");
    }

    boolean holdsTextSets() {
        return holdsTextSets;
    }

    void add(Token token, int start) {
        if (count == tokens.length) {
            tokens = Arrays.copyOf(tokens, count * 2);
            starts = Arrays.copyOf(starts, count * 2);
        }
        tokens[count] = token;
        starts[count++] = start;
    }

    void scan(int from, int to) {
        char[] chars = new char[to - from];
        text.getChars(from, to, chars, 0);
        int at = 0;
        while (at < chars.length) {
            at = scanNext(chars, at, from);
        }
    }

    private int scanNext(char[] chars, int from, int base) {
        int at = from;
        while (at < chars.length && chars[at] != '[') {
            at++;
        }
        // In a text set, bracketed words are placeholders.
        if (at == chars.length || (inTextSet && !text.startsWith(TEXT_SET + ":", base + at + 1))) {
            return at + 1;
        }
        return scanToken(chars, at, base);
    }

    // A field runs to the next ":", "]" or line end. Nothing nests, and there is no quoting.
    private int scanToken(char[] chars, int bracket, int base) {
        int fieldCount = 0;
        int at = bracket;
        char stop;
        do {
            int start = ++at;
            int hash = 0;
            stop = '\n';
            for (; at < chars.length; at++) {
                char c = chars[at];
                if (c == ':' || c == ']' || c == '\n') {
                    stop = c;
                    break;
                }
                hash = 31 * hash + c;
            }
            if (fieldCount == fields.length) {
                fields = Arrays.copyOf(fields, fieldCount * 2);
            }
            fields[fieldCount++] =
                    stop == '\n' ? trimmed(base + start, base + at) : shared(base + start, at - start, hash);
        } while (stop == ':');
        String[] own = new String[fieldCount];
        System.arraycopy(fields, 0, own, 0, fieldCount);
        Token token = new Token(file, own, stop == ']', count);
        add(token, base + bracket);
        holdsTextSets |= fieldCount > 1 && own[0].equals("OBJECT") && own[1].equals(TEXT_SET);
        inTextSet |= holdsTextSets && own[0].equals(TEXT_SET);
        return at + 1;
    }

    // The game drops white space at the end of a line before it scans.
    private String trimmed(int start, int end) {
        int last = end;
        while (last > start && text.charAt(last - 1) <= ' ') {
            last--;
        }
        return text.substring(start, last);
    }

    private String shared(int start, int length, int hash) {
        int slot = (hash ^ (hash >>> 16)) & (RECENT_FIELDS.length - 1);
        String recent = RECENT_FIELDS[slot];
        if (recent != null && recent.length() == length && text.startsWith(recent, start)) {
            return recent;
        }
        String field = text.substring(start, start + length);
        RECENT_FIELDS[slot] = field;
        return field;
    }
}
