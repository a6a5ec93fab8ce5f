package rawsmith.app.features.studio.tileset;

import javafx.scene.paint.Color;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;

/**
 * How glyphs look to this user.
 *
 * @param source which files the tileset and the colours come from, or why they are not the user's
 */
public record GlyphStyle(Sheet tileset, ColorScheme colors, String source) {
    /** The glyph with a code from 0 to 255, uncoloured. */
    public Sprite glyph(int code) {
        return tileset.tiles(code % Sheet.GLYPHS_PER_SIDE, code / Sheet.GLYPHS_PER_SIDE, 1, 1);
    }

    public Sprite glyph(int code, GlyphColor color) {
        return glyph(code).with(color.tint(colors));
    }

    /** One of the sixteen colours, for a swatch. */
    public Color fill(int index) {
        int rgb = colors.rgb(index);
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }
}
