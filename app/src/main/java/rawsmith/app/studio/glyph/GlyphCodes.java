package rawsmith.app.studio.glyph;

import rawsmith.parser.text.Cp437;

/** How a glyph's code is written. */
public final class GlyphCodes {
    private GlyphCodes() {}

    /** A tile argument: between apostrophes where the game can read that, and otherwise the number. */
    public static String argument(int code) {
        boolean readable = code >= ' ' && code <= '~' && code != ':' && code != ']' && code != '[';
        return readable ? "'" + (char) code + "'" : String.valueOf(code);
    }

    static String describe(int code) {
        return "Glyph " + code + (code == 0 ? "" : "  " + Cp437.glyph(code));
    }
}
