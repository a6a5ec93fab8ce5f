package rawsmith.parser.syntax;

import java.nio.file.Path;
import java.util.Arrays;

/** Finds the tokens in whole lines of a text, as the game does. */
final class Lexer {
    private static final String TEXT_SET = "TEXT_SET";

    private final Path file;
    private final String text;
    private boolean holdsTextSets;
    private boolean inTextSet;

    Token[] tokens;
    int[] starts;
    int count;

    Lexer(Path file, String text) {
        this.file = file;
        this.text = text;
        this.holdsTextSets = String.valueOf(file.getFileName()).startsWith("text_");
        tokens = new Token[16 + text.length() / 32];
        starts = new int[tokens.length];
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
        int start = from;
        while (start < chars.length && chars[start] != '[') {
            start++;
        }
        // In a text set, bracketed words are placeholders.
        if (start == chars.length || (inTextSet && !text.startsWith(TEXT_SET + ":", base + start + 1))) {
            return start + 1;
        }
        // A token runs to the next "]" or line end. Nothing nests, and there is no quoting.
        int end = start;
        int hash = 0;
        char last = '[';
        while (last != ']' && end < chars.length && chars[end] != '\n') {
            last = chars[end++];
            hash = 31 * hash + last;
        }
        // The game drops white space at the end of a line before it scans.
        while (chars[end - 1] <= ' ') {
            end--;
        }
        Token token = new Token(file, TokenText.of(text, base + start, base + end, hash), count);
        add(token, base + start);
        holdsTextSets = holdsTextSets
                || (token.name().equals("OBJECT") && token.field(1).equals(TEXT_SET));
        inTextSet = inTextSet || (holdsTextSets && token.name().equals(TEXT_SET));
        return end;
    }
}
