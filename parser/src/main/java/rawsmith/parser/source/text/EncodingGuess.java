package rawsmith.parser.source.text;

/**
 * Tells encodings apart by content. A wrong guess keeps the bytes, but WrongEncodingCheck then offers a conversion that
 * does not.
 */
final class EncodingGuess {
    private static final int UTF_16_SAMPLE = 512;

    private EncodingGuess() {}

    /** The encoding of bytes that are not plain ASCII. The bytes are valid in it. */
    static Encoding of(byte[] bytes) {
        Encoding marked = marked(bytes);
        if (marked != Encoding.CP437 && marked.canRead(bytes)) {
            return marked;
        } else if (!hasHighByte(bytes)) {
            return Encoding.CP437;
        } else if (Encoding.UTF_8.canRead(bytes)) {
            return Encoding.UTF_8;
        }
        return looksLikeWindows(bytes) && Encoding.WINDOWS_1252.canRead(bytes) ? Encoding.WINDOWS_1252 : Encoding.CP437;
    }

    /** What a byte-order mark, or a zero in every other byte, points to; CP437 if there is neither. */
    private static Encoding marked(byte[] bytes) {
        int start = at(bytes, 0) << 8 | at(bytes, 1);
        if (start == 0xefbb) {
            return Encoding.UTF_8_BOM;
        } else if (start == 0xfffe) {
            return Encoding.UTF_16LE;
        } else if (start == 0xfeff) {
            return Encoding.UTF_16BE;
        }
        int pairs = Math.min(bytes.length, UTF_16_SAMPLE) / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i < pairs * 2; i += 2) {
            little += bytes[i] != 0 && bytes[i + 1] == 0 ? 1 : 0;
            big += bytes[i] == 0 && bytes[i + 1] != 0 ? 1 : 0;
        }
        if (little * 2 > pairs) {
            return Encoding.UTF_16LE_NO_BOM;
        }
        return big * 2 > pairs ? Encoding.UTF_16BE_NO_BOM : Encoding.CP437;
    }

    private static boolean hasHighByte(byte[] bytes) {
        for (byte each : bytes) {
            if (each < 0) {
                return true;
            }
        }
        return false;
    }

    /** Each high byte votes for the code page in which it makes sense where it stands. A tie goes to the game's. */
    private static boolean looksLikeWindows(byte[] bytes) {
        int lead = 0;
        boolean inQuotes = false;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] >= 0) {
                inQuotes &= bytes[i] != '\n';
                continue;
            }
            int code = at(bytes, i);
            int before = at(bytes, i - 1);
            int after = at(bytes, i + 1);
            if (code == 0x93 && !isLetter(before)) {
                inQuotes = true;
            } else if (code == 0x94 && inQuotes && !isLetter(after)) {
                inQuotes = false;
                lead++;
            } else if ((code == 0x91 || code == 0x92) && at(bytes, i + 2) == 0x92) {
                lead++; // a tile between curly quotes
                i += 2;
            } else {
                lead += vote(before, code, after);
            }
        }
        return lead > 0;
    }

    /** 1 for Windows-1252, -1 for CP437. */
    private static int vote(int before, int code, int after) {
        boolean inWord = isLetter(before) || isLetter(after);
        if (before == '\'' && after == '\'') {
            return -1; // a tile
        } else if (code == 0x92 && isLetter(before)) {
            return 1; // an apostrophe, or else a capital Æ inside a word
        } else if (code == 0x91 && !isLetter(before)) {
            return 0; // an opening quote, or æ
        } else if ((code == 0x96 || code == 0x97) && before == ' ' && after == ' ') {
            return 1; // a dash
        } else if (code == 0xa0 && (before == ']' || before == '\n' || after == '[' || after == 0xa0)) {
            return 1; // a no-break space
        } else if (isDrawing(code) && (isDrawing(before) || isDrawing(after))) {
            return 0; // a drawn line, or accented capitals
        } else if (isDrawing(code) && code != 0xdf && before >= 'a' && before <= 'z') {
            return -1; // a line that ends a word, or else a capital inside one; 0xdf is ß
        } else if (!inWord || code == 0xe1) {
            return 0; // 0xe1 is a letter in both: ß and á
        }
        return code >= 0xc0 && code != 0xf7 && code != 0xf8 && code != 0xff ? 1 : code <= 0xa5 ? -1 : 0;
    }

    /** CP437's lines and blocks, most of which are capitals in Windows-1252. */
    private static boolean isDrawing(int code) {
        return code >= 0xb0 && code <= 0xdf;
    }

    private static boolean isLetter(int code) {
        return (code | 0x20) >= 'a' && (code | 0x20) <= 'z';
    }

    private static int at(byte[] bytes, int index) {
        return index >= 0 && index < bytes.length ? bytes[index] & 0xff : '\n';
    }
}
