package rawsmith.app.studio.glyph;

import java.util.List;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Tint;

/** The three numbers of a COLOR token. */
public record GlyphColor(int foreground, int background, int bright) {
    /** Light grey on black, which the game uses where no colour is given. */
    public static final GlyphColor PLAIN = new GlyphColor(7, 0, 0);

    private static final int DARK_COLORS = 8;
    private static final List<String> NAMES = List.of(
            "black",
            "blue",
            "green",
            "cyan",
            "red",
            "magenta",
            "brown",
            "light gray",
            "dark gray",
            "light blue",
            "light green",
            "light cyan",
            "light red",
            "light magenta",
            "yellow",
            "white");

    static String name(int index) {
        return NAMES.get(index);
    }

    /** Which of the sixteen colours the glyph is drawn in. */
    public int foregroundIndex() {
        return Math.floorMod(foreground + (bright == 0 ? 0 : DARK_COLORS), NAMES.size());
    }

    public int backgroundIndex() {
        return Math.floorMod(background, NAMES.size());
    }

    public GlyphColor withForegroundIndex(int index) {
        return new GlyphColor(index % DARK_COLORS, background, index / DARK_COLORS);
    }

    public GlyphColor withBackground(int index) {
        return new GlyphColor(foreground, index, bright);
    }

    public Tint tint(ColorScheme colors) {
        return colors.glyph(foreground, background, bright);
    }

    /** Such as "yellow on black". */
    public String describe() {
        return name(foregroundIndex()) + " on " + name(backgroundIndex());
    }

    /** As raws write it. */
    @Override
    public String toString() {
        return foreground + ":" + background + ":" + bright;
    }
}
