package rawsmith.parser.source.text;

/**
 * Shows bytes 1 to 31 as the game's glyphs in files that are not CP437. Such a file may hold the glyph itself as well,
 * and then the two must stay apart; so each file has its own set of shown codes, one bit for each.
 */
final class ControlGlyphs {
    private ControlGlyphs() {}

    static int showable(String decoded) {
        int codes = 0;
        for (char code = 1; code < ' '; code++) {
            if (!Cp437.isLayout(code) && decoded.indexOf(code) >= 0 && decoded.indexOf(Cp437.glyph(code)) < 0) {
                codes |= 1 << code;
            }
        }
        return codes;
    }

    static String show(String decoded, int codes) {
        return swap(decoded, codes, true);
    }

    static String hide(String shown, int codes) {
        return swap(shown, codes, false);
    }

    private static String swap(String text, int codes, boolean toGlyph) {
        String result = text;
        for (int rest = codes; rest != 0; rest &= rest - 1) {
            char code = (char) Integer.numberOfTrailingZeros(rest);
            result = toGlyph ? result.replace(code, Cp437.glyph(code)) : result.replace(Cp437.glyph(code), code);
        }
        return result;
    }
}
