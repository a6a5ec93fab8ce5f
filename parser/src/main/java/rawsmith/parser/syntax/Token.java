package rawsmith.parser.syntax;

import java.nio.file.Path;
import java.util.List;

/**
 * One bracketed token, split at its colons. Field 0 is the name and the arguments follow.
 *
 * <p>A token is immutable and compared by identity. It does not know its position, which its {@link SyntaxTree} does,
 * so the same token lives on through edits to other lines.
 */
public final class Token {
    private final Path file;
    private final String name;
    private final String[] fields;
    private final TokenText text;

    /** Where the token stood in the tree that first held it. */
    final int firstIndex;

    Token(Path file, TokenText text, int firstIndex) {
        this.file = file;
        this.name = text.fields[0];
        this.fields = text.fields;
        this.text = text;
        this.firstIndex = firstIndex;
    }

    public Path file() {
        return file;
    }

    public String name() {
        return name;
    }

    /** The number of fields, the name included. */
    public int fieldCount() {
        return fields.length;
    }

    /** A field exactly as written, or the empty string past the last one, which the game treats alike. */
    public String field(int index) {
        return index < fields.length ? fields[index] : "";
    }

    /** A new array of all the fields. */
    public String[] fields() {
        String[] copy = new String[fields.length];
        System.arraycopy(fields, 0, copy, 0, copy.length);
        return copy;
    }

    public List<String> arguments() {
        return List.of(fields).subList(1, fields.length);
    }

    /** False if the end of the line closes the token instead of a bracket. */
    public boolean isClosed() {
        return text.closed;
    }

    /** Whether nothing follows the opening bracket. The game skips such a token. */
    public boolean isEmpty() {
        return name.isEmpty() && fields.length == 1;
    }

    /** The distance from the opening bracket to a field; past the last field, to the end of that one. */
    int offsetOf(int field) {
        int[] offsets = text.offsets();
        return field < fields.length ? offsets[field] : offsets[fields.length] - 1;
    }

    int length() {
        return text.text.length();
    }

    /** The token as written. */
    @Override
    public String toString() {
        return text.text;
    }
}
