package rawsmith.parser.checks.file;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.Cp437;
import rawsmith.parser.syntax.Span;

/** The cure for a tile whose glyph a file cannot hold. */
final class TileLiterals {
    private TileLiterals() {}

    /** Replaces a field such as {@code '♪'} by its number. Null if the character at the offset is not in one. */
    static @Nullable TextEdit asNumber(String text, int offset) {
        int tile = Cp437.code(text.charAt(offset));
        boolean literal = text.startsWith(":'", offset - 2) && text.startsWith("'", offset + 1);
        return literal && tile >= 0 ? new TextEdit(new Span(offset - 1, offset + 2), String.valueOf(tile)) : null;
    }
}
