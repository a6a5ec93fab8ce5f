package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One thing that could be typed at the caret.
 *
 * @param detail a few words for the list: the arguments of a token, or where an ID comes from
 * @param description a sentence to show beside the list; may be empty
 */
public record Completion(String label, Kind kind, String detail, String description, @Nullable Picture picture) {
    public enum Kind {
        TOKEN,
        FLAG,
        KEYWORD,
        ID,
        VALUE,
        PATH
    }

    /** What to draw beside an entry, or in a hover. */
    public sealed interface Picture {}

    /** A colour as 0xRRGGBB. */
    public record Swatch(int rgb) implements Picture {}

    /** One of the 16 colours of the user's colour scheme. */
    public record SchemeColor(int index) implements Picture {}

    /** A CP437 code, to be drawn in the user's tileset. */
    public record Glyph(int code) implements Picture {}

    /** An image that is safe to read. */
    public record Thumbnail(Path image) implements Picture {}
}
