package rawsmith.parser.language.schema;

import rawsmith.parser.source.text.Cp437;

/** Numbers and tiles as the game reads them. */
public final class GameNumbers {
    private GameNumbers() {}

    /** Whether the whole field is an optional sign and digits. */
    public static boolean isInteger(String field) {
        int length = field.length();
        int at = length > 1 && (field.charAt(0) == '-' || field.charAt(0) == '+') ? 1 : 0;
        for (; at < length; at++) {
            char c = field.charAt(at);
            if (c < '0' || c > '9') {
                return false;
            }
        }
        return length > 0;
    }

    /** As C's atoi: blanks, a sign, then digits up to the first other character. Too many digits give the largest long. */
    public static long read(String field) {
        int length = field.length();
        int start = firstDigit(field);
        long value = 0;
        for (int at = start, digit; at < length && (digit = field.charAt(at) - '0') >= 0 && digit <= 9; at++) {
            value = value >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : value * 10 + digit;
        }
        return start > 0 && field.charAt(start - 1) == '-' ? -value : value;
    }

    /** Where the digits would start, after any blanks and a sign. */
    private static int firstDigit(String field) {
        for (int at = 0; at < field.length(); at++) {
            char next = field.charAt(at);
            if (next > ' ') {
                return next == '-' || next == '+' ? at + 1 : at;
            }
        }
        return field.length();
    }

    /** Whether {@link #read} finds any digit. */
    public static boolean startsWithNumber(String field) {
        int at = firstDigit(field);
        return at < field.length() && field.charAt(at) >= '0' && field.charAt(at) <= '9';
    }

    /** As {@link #read}, held within the range of an int. */
    public static int readInt(String field) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, read(field)));
    }

    public static boolean isTileLiteral(String field) {
        return field.length() == 3 && field.charAt(0) == '\'' && field.charAt(2) == '\'';
    }

    /** The CP437 code that a tile field names, or -1 if it names none. */
    public static int tile(String field) {
        if (isTileLiteral(field)) {
            return Cp437.canRead(field.charAt(1)) ? Cp437.code(field.charAt(1)) : -1;
        }
        long code = isInteger(field) ? read(field) : -1;
        return code >= 0 && code <= 255 ? (int) code : -1;
    }

    /** The field that names a tile: between apostrophes where that is safe, and otherwise the number. */
    public static String tileField(int code) {
        boolean readable = code >= ' ' && code <= '~' && code != ':' && code != ']' && code != '[';
        return readable ? "'" + (char) code + "'" : String.valueOf(code);
    }
}
