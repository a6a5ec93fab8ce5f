package rawsmith.parser.source.text;

import java.io.IOException;

/** The text holds a character that the file's encoding lacks. The message is fit for users. */
public final class UnsavableCharacterException extends IOException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final int line;

    UnsavableCharacterException(int character, int offset, int line, TextFile file) {
        super(
                file.isEndOfFileByte(character)
                        ? "on line " + line + ", " + file.whyUnsavable(character)
                                + "; replace it, or as a tile write 26"
                        : "line " + line + " has the character " + Characters.describe(character) + ", which "
                                + file.encoding().label() + " lacks; replace it, or convert the file to UTF-8");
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
