package rawsmith.parser.source.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ways people save raws, byte-order mark included. The game reads only {@link #CP437}. */
public enum Encoding {
    CP437("CP437"),
    UTF_8("UTF-8"),
    UTF_8_BOM("UTF-8 with BOM"),
    UTF_16LE("UTF-16 LE"),
    UTF_16BE("UTF-16 BE"),
    UTF_16LE_NO_BOM("UTF-16 LE without BOM"),
    UTF_16BE_NO_BOM("UTF-16 BE without BOM"),
    WINDOWS_1252("Windows-1252");

    private final String label;

    Encoding(String label) {
        this.label = label;
    }

    /** The name that users know. */
    public String label() {
        return label;
    }

    boolean isUtf8() {
        return this == UTF_8 || this == UTF_8_BOM;
    }

    public boolean isUtf16() {
        return this != CP437 && this != WINDOWS_1252 && !isUtf8();
    }

    public boolean hasByteOrderMark() {
        return this == UTF_8_BOM || this == UTF_16LE || this == UTF_16BE;
    }

    /** Whether the bytes are valid in this encoding, so that reading and saving them would change nothing. */
    public boolean canRead(byte[] bytes) {
        return decode(bytes) != null;
    }

    /** Whether the code point may be written to a file in this encoding. */
    public boolean canStore(int character) {
        if (character < 128) {
            return character != Cp437.END_OF_FILE;
        } else if (this == CP437) {
            return Cp437.canStore(character);
        } else if (this == WINDOWS_1252) {
            return character <= Character.MAX_VALUE && charset().newEncoder().canEncode((char) character);
        }
        return character < Character.MIN_SURROGATE || character > Character.MAX_SURROGATE;
    }

    @Nullable
    String decode(byte[] bytes) {
        if (this == CP437) {
            return Cp437.decode(bytes);
        }
        byte[] mark = mark();
        if (bytes.length < mark.length || !Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
            return null;
        }
        try {
            ByteBuffer body = ByteBuffer.wrap(bytes, mark.length, bytes.length - mark.length);
            return charset().newDecoder().decode(body).toString();
        } catch (CharacterCodingException invalid) {
            return null;
        }
    }

    /** Every character must have a code in this encoding. */
    byte[] encode(String text) {
        if (this != CP437) {
            return (hasByteOrderMark() ? '\ufeff' + text : text).getBytes(charset());
        }
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Cp437.code(text.charAt(i));
        }
        return bytes;
    }

    private byte[] mark() {
        return hasByteOrderMark() ? encode("") : new byte[0];
    }

    private Charset charset() {
        if (isUtf8()) {
            return StandardCharsets.UTF_8;
        } else if (this == WINDOWS_1252) {
            return Charset.forName("windows-1252");
        }
        return this == UTF_16LE || this == UTF_16LE_NO_BOM ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
}
