package rawsmith.parser.source.text;

/** Code page 437 as the game draws it. Java's IBM437 will not do: it has control characters for 1 to 31 and 127. */
public final class Cp437 {
    /** The byte of the glyph →. The game opens raws in text mode, in which Windows stops reading there. */
    public static final int END_OF_FILE = 26;

    private static final String GLYPHS = "\0☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼"
            + " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~⌂"
            + "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»"
            + "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
            + "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

    private Cp437() {}

    /** The glyph of tile {@code code}, from 0 to 255. */
    public static char glyph(int code) {
        return GLYPHS.charAt(code);
    }

    /** The tile that shows {@code character}, or -1 if there is none. A control character is its own code. */
    public static int code(int character) {
        return character < 128 ? character : GLYPHS.indexOf(character);
    }

    /**
     * Whether the character may be written to a CP437 file. Three glyphs have the bytes of tab, LF and CR, and one that
     * of {@link #END_OF_FILE}.
     */
    public static boolean canStore(int character) {
        return canRead(character) && code(character) != END_OF_FILE;
    }

    /** Whether some byte of a CP437 file is read as this character. */
    public static boolean canRead(int character) {
        int code = code(character);
        return code == character || (code >= 0 && !isLayout(code));
    }

    /** The bytes as glyphs, with tabs and line ends left as they are. */
    static String decode(byte[] bytes) {
        char[] characters = new char[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            int code = bytes[i] & 0xff;
            characters[i] = code < 14 && isLayout(code) ? (char) code : GLYPHS.charAt(code);
        }
        return new String(characters);
    }

    static boolean isLayout(int code) {
        return code == '\t' || code == '\n' || code == '\r';
    }
}
