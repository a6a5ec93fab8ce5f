package rawsmith.parser.checks.file;

import java.util.List;
import rawsmith.parser.checks.Check;
import rawsmith.parser.mods.problem.ProblemCode;

/** The checks of how a file is stored, and their codes. */
public final class FileChecks {
    static final ProblemCode UNREADABLE_FILE =
            new ProblemCode("unreadable-file", "A file of the mod cannot be read, so it was not checked.");
    static final ProblemCode WRONG_ENCODING =
            new ProblemCode("wrong-encoding", "The file is not in CP437, and the game would misread it.");
    static final ProblemCode WRONG_LINE_ENDS =
            new ProblemCode("wrong-line-ends", "Lines end in a lone CR, which the game does not take for a line end.");
    static final ProblemCode INVISIBLE_CHARACTER =
            new ProblemCode("invisible-character", "A token holds a no-break space or another unseen character.");
    static final ProblemCode UNSAVABLE_CHARACTER =
            new ProblemCode("unsavable-character", "The text has a character that the file's encoding lacks.");
    static final ProblemCode END_OF_FILE_BYTE = new ProblemCode(
            "end-of-file-byte", "The file has byte 26, at which the game on Windows probably stops reading.");

    private FileChecks() {}

    public static List<Check> all() {
        return List.of(
                new UnreadableFileCheck(),
                new WrongEncodingCheck(),
                new WrongLineEndsCheck(),
                new InvisibleCharacterCheck(),
                new UnsavableCharacterCheck(),
                new EndOfFileByteCheck());
    }

    public static List<ProblemCode> codes() {
        return List.of(
                UNREADABLE_FILE,
                WRONG_ENCODING,
                WRONG_LINE_ENDS,
                INVISIBLE_CHARACTER,
                UNSAVABLE_CHARACTER,
                END_OF_FILE_BYTE);
    }
}
