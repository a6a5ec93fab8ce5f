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
    int[] ends;
    int count;

    Lexer(Path file, String text) {
        this.file = file;
        this.text = text;
        this.holdsTextSets = String.valueOf(file.getFileName()).startsWith("text_");
        tokens = new Token[16 + text.length() / 32];
        starts = new int[tokens.length];
        ends = new int[tokens.length];
    }

    boolean holdsTextSets() {
        return holdsTextSets;
    }

    void add(Token token, int start, int end) {
        if (count == tokens.length) {
            tokens = Arrays.copyOf(tokens, count * 2);
            starts = Arrays.copyOf(starts, count * 2);
            ends = Arrays.copyOf(ends, count * 2);
        }
        tokens[count] = token;
        starts[count] = start;
        ends[count++] = end;
    }

    void scan(int from, int to) {
        int at = from;
        while (at < to) {
            at = scanNext(at, to);
        }
    }

    private int scanNext(int from, int to) {
        int start = from;
        while (start < to && text.charAt(start) != '[') {
            start++;
        }
        // In a text set, bracketed words are placeholders.
        if (start == to || (inTextSet && !text.startsWith(TEXT_SET + ":", start + 1))) {
            return start + 1;
        }
        // A token runs to the next "]" or line end. Nothing nests, and there is no quoting.
        int end = start;
        int hash = 0;
        char last = '[';
        while (last != ']' && end < to && (last = text.charAt(end)) != '\n') {
            hash = 31 * hash + last;
            end++;
        }
        // The game drops white space at the end of a line before it scans.
        while (text.charAt(end - 1) <= ' ') {
            end--;
        }
        Token token = new Token(file, TokenText.of(text, start, end, hash), count);
        add(token, start, end);
        holdsTextSets = holdsTextSets
                || (token.name().equals("OBJECT") && token.field(1).equals(TEXT_SET));
        inTextSet = inTextSet || (holdsTextSets && token.name().equals(TEXT_SET));
        return end;
    }
}
