package rawsmith.parser.source.text;

import java.io.IOException;

/** The text holds a character that the file's encoding lacks. The message is fit for users. */
public final class UnsavableCharacterException extends IOException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final int line;

    UnsavableCharacterException(int character, int offset, int line, Encoding encoding) {
        super("line " + line + " has the character " + Characters.describe(character) + ", which " + encoding.label()
                + " lacks; replace it, or convert the file to UTF-8");
        this.offset = offset;
        this.line = line;
    }

    /** Where the character is in the text. */
    public int offset() {
        return offset;
    }

    /** Its line, from 1. */
    public int line() {
        return line;
    }
}
