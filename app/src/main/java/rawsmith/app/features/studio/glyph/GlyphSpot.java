package rawsmith.app.features.studio.glyph;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/**
 * The glyphs that some text describes: one, a token's several, or a whole stage of a building.
 *
 * @param current the glyph that the caret is on, which the pickers change
 */
public record GlyphSpot(Path file, String title, List<Glyph> glyphs, Glyph current) {
    /**
     * One tile in its colour. A site is null where the text has no place for that value.
     *
     * @param code from 0 to 255, or -1 where the text names none
     */
    public record Glyph(
            int column, int row, int code, GlyphColor color, @Nullable Site tileSite, @Nullable Site colorSite) {
        /** Writes a code the way the text already does: as a number or between apostrophes. */
        Optional<TextEdit> withCode(int newCode) {
            return Optional.ofNullable(tileSite)
                    .map(site -> site.write(
                            GameNumbers.isInteger(site.written())
                                    ? String.valueOf(newCode)
                                    : GameNumbers.tileField(newCode)));
        }

        Optional<TextEdit> withColor(GlyphColor newColor) {
            return Optional.ofNullable(colorSite)
                    .map(site -> site.write(String.join(":", newColor.arguments(hasBackground()))));
        }

        boolean hasBackground() {
            return colorSite == null || !colorSite.basic();
        }
    }

    /**
     * Where a value is written, or would be.
     *
     * @param newToken the name of the token to add there; empty if the value exists
     * @param basic whether it is a colour with no background
     */
    public record Site(Span span, String written, String newToken, boolean basic) {
        TextEdit write(String value) {
            return new TextEdit(span, newToken.isEmpty() ? value : "[" + newToken + ":" + value + "]");
        }
    }

    public int columns() {
        return 1 + glyphs.stream().mapToInt(Glyph::column).max().orElse(0);
    }

    public int rows() {
        return 1 + glyphs.stream().mapToInt(Glyph::row).max().orElse(0);
    }
}
