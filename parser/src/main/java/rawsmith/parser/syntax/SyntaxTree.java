package rawsmith.parser.syntax;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one file and where they stand. Parsing never fails and loses nothing. A tree is immutable and may be
 * used from any thread.
 */
public final class SyntaxTree {
    private final Path file;
    private final String text;
    private final @Nullable Span header;
    private final Token[] tokens;
    private final List<Token> tokenList = new TokenList();
    private final int[] starts;
    private final int[] ends;
    private final boolean holdsTextSets;
    private volatile @Nullable Lines lines;
    private volatile @Nullable IdentityHashMap<Token, Integer> movedTokens;

    private SyntaxTree(Path file, String text, @Nullable Span header, Lexer lexer) {
        this.file = file;
        this.text = text;
        this.header = header;
        this.tokens = Arrays.copyOf(lexer.tokens, lexer.count);
        this.starts = Arrays.copyOf(lexer.starts, lexer.count);
        this.ends = Arrays.copyOf(lexer.ends, lexer.count);
        this.holdsTextSets = lexer.holdsTextSets();
    }

    private final class TokenList extends AbstractList<Token> implements RandomAccess {
        @Override
        public Token get(int index) {
            return tokens[index];
        }

        @Override
        public int size() {
            return tokens.length;
        }
    }

    /** Parses text with {@code \n} line ends. The file is not read: only its name counts, as info.txt has no header. */
    public static SyntaxTree parse(Path file, String text) {
        Span header = String.valueOf(file.getFileName()).equalsIgnoreCase("info.txt") ? null : firstLineWithText(text);
        Lexer lexer = new Lexer(file, text);
        lexer.scan(header == null ? 0 : header.end(), text.length());
        return new SyntaxTree(file, text, header, lexer);
    }

    private static @Nullable Span firstLineWithText(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > ' ') {
                return new Span(text.lastIndexOf('\n', at) + 1, lineEnd(text, at));
            }
        }
        return null;
    }

    private static int lineEnd(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** The tree of a new text, which keeps this tree's tokens before and after the lines that differ. */
    public SyntaxTree reparse(String newText) {
        int prefix = sharedStart(text, newText);
        if (prefix == text.length() && prefix == newText.length()) {
            return this;
        }
        if (holdsTextSets || header == null || prefix <= header.end()) {
            return parse(file, newText);
        }
        int growth = newText.length() - text.length();
        int changeEnd = text.length() - sharedEnd(text, newText, Math.min(text.length(), newText.length()) - prefix);
        int from = text.lastIndexOf('\n', prefix - 1) + 1;
        int to = lineEnd(text, changeEnd);
        Lexer lexer = new Lexer(file, newText);
        int firstChanged = firstStartingFrom(from);
        for (int i = 0; i < firstChanged; i++) {
            lexer.add(tokens[i], starts[i], ends[i]);
        }
        lexer.scan(from, to + growth);
        for (int i = firstStartingFrom(to); i < starts.length; i++) {
            lexer.add(tokens[i], starts[i] + growth, ends[i] + growth);
        }
        return lexer.holdsTextSets() ? parse(file, newText) : new SyntaxTree(file, newText, header, lexer);
    }

    private static int sharedStart(String one, String other) {
        int most = Math.min(one.length(), other.length());
        int length = 0;
        while (length < most && one.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    private static int sharedEnd(String one, String other, int most) {
        int length = 0;
        while (length < most && one.charAt(one.length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
            length++;
        }
        return length;
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** The header line, or null in info.txt and in a blank file. */
    public @Nullable Span header() {
        return header;
    }

    public List<Token> tokens() {
        return tokenList;
    }

    public Lines lines() {
        Lines known = lines;
        if (known == null) {
            known = new Lines(text);
            lines = known;
        }
        return known;
    }

    /** The token's place in {@link #tokens()}, or -1 if it is not in this tree. */
    public int indexOf(Token token) {
        if (token.firstIndex < starts.length && tokens[token.firstIndex].equals(token)) {
            return token.firstIndex;
        }
        IdentityHashMap<Token, Integer> moved = movedTokens;
        if (moved == null) {
            moved = new IdentityHashMap<>(starts.length);
            for (int i = 0; i < starts.length; i++) {
                if (tokens[i].firstIndex != i) {
                    moved.put(tokens[i], i);
                }
            }
            movedTokens = moved;
        }
        return moved.getOrDefault(token, -1);
    }

    /** The span of the token at an index, brackets included. */
    public Span span(int index) {
        return new Span(starts[index], ends[index]);
    }

    /** The span of one of this tree's tokens, brackets included. */
    public Span span(Token token) {
        int start = startOf(token);
        return new Span(start, start + token.length());
    }

    /** The span of a field; for one that is absent, the empty span after the last field. */
    public Span fieldSpan(Token token, int field) {
        int start = startOf(token) + token.offsetOf(field);
        return new Span(start, start + token.field(field).length());
    }

    /** The line of one of this tree's tokens, from 1. */
    public int line(Token token) {
        return lines().lineAt(startOf(token));
    }

    private int startOf(Token token) {
        int index = indexOf(token);
        if (index < 0) {
            throw new IllegalArgumentException(token + " is not in this version of " + file);
        }
        return starts[index];
    }

    /** The index of the first token that starts at or after the offset; the number of tokens if none does. */
    public int firstStartingFrom(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 1;
    }

    /** The token that a caret is in or touches, the later one where two meet; null if there is none. */
    public @Nullable Token tokenAt(int offset) {
        int index = firstStartingFrom(offset + 1) - 1;
        return index >= 0 && span(index).touches(offset) ? tokens[index] : null;
    }

    /** The field of a token that a caret is in, or is nearest to. */
    public int fieldAt(Token token, int offset) {
        int end = startOf(token);
        for (int field = 0; field < token.fieldCount(); field++) {
            end += token.field(field).length() + 1;
            if (offset <= end) {
                return field;
            }
        }
        return token.fieldCount() - 1;
    }

    /** Every part of the file, in order. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        int at = 0;
        if (header != null) {
            addComment(nodes, 0, header.start());
            nodes.add(new Node.Header(header, header.of(text)));
            at = header.end();
        }
        for (int i = 0; i < starts.length; i++) {
            Span span = span(i);
            addComment(nodes, at, span.start());
            nodes.add(new Node.Bracketed(span, tokens[i]));
            at = span.end();
        }
        addComment(nodes, at, text.length());
        return nodes;
    }

    private void addComment(List<Node> nodes, int start, int end) {
        if (start < end) {
            nodes.add(new Node.Comment(new Span(start, end), text.substring(start, end)));
        }
    }

    /** The tree of the text made by putting the function's result in place of each node. */
    public SyntaxTree rewrite(Function<Node, String> replacement) {
        return reparse(join(replacement));
    }

    /** Prints the nodes, which gives back the text that was parsed. */
    public String print() {
        return join(Node::text);
    }

    private String join(Function<Node, String> textOf) {
        StringBuilder result = new StringBuilder(text.length());
        for (Node node : nodes()) {
            result.append(textOf.apply(node));
        }
        return result.toString();
    }
}
