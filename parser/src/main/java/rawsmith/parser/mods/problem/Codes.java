package rawsmith.parser.mods.problem;

import java.util.ArrayList;
import java.util.List;

/** The codes of problems that any type of raw can have. Those of one type are beside its checks. */
public final class Codes {
    private static final List<ProblemCode> ALL = new ArrayList<>();

    public static final ProblemCode UNKNOWN_TOKEN =
            code("unknown-token", "The game has no such token in this type of object.");
    public static final ProblemCode MISPLACED_TOKEN =
            code("misplaced-token", "The token that this one belongs under is missing.");
    public static final ProblemCode MISSING_TOKEN = code("missing-token", "An object lacks a token that it needs.");
    public static final ProblemCode WRONG_VERSION =
            code("wrong-version", "The chosen game version lacks this token or value.");
    public static final ProblemCode UNCLOSED_BRACKET = code("unclosed-bracket", "A token has no closing bracket.");
    public static final ProblemCode TOKEN_IN_COMMENT =
            code("token-in-comment", "Bracketed text in a remark is read as a token.");
    public static final ProblemCode TOKEN_IN_HEADER =
            code("token-in-header", "A token on the first line is never read.");
    public static final ProblemCode HEADER_MISMATCH = code("header-mismatch", "The first line is not the file's name.");
    public static final ProblemCode MISSING_OBJECT =
            code("missing-object", "The file has no OBJECT token before its objects.");
    public static final ProblemCode WRONG_OBJECT =
            code("wrong-object", "The OBJECT token does not name the file's type.");
    public static final ProblemCode SKIPPED_FILE =
            code("skipped-file", "The file's name or folder keeps the game from reading it.");
    public static final ProblemCode MISSING_ARGUMENT = code("missing-argument", "A token has too few arguments.");
    public static final ProblemCode SURPLUS_ARGUMENT =
            code("surplus-argument", "A token has arguments that the game ignores.");
    public static final ProblemCode UNKNOWN_VALUE =
            code("unknown-value", "An argument is none of the words that may stand there.");
    public static final ProblemCode MISREAD_NUMBER =
            code("misread-number", "The game reads an argument as another number than meant.");
    public static final ProblemCode OUT_OF_RANGE =
            code("out-of-range", "A number is too large, too small or out of order.");
    public static final ProblemCode BAD_TILE =
            code("bad-tile", "A tile is neither 0 to 255 nor one character between apostrophes.");
    public static final ProblemCode UNKNOWN_REFERENCE =
            code("unknown-reference", "An argument names something that is not defined.");
    public static final ProblemCode DUPLICATE_OBJECT =
            code("duplicate-object", "Two objects of one kind have the same ID.");
    public static final ProblemCode DUPLICATE_LOCAL = code("duplicate-local", "An object defines a local ID twice.");
    public static final ProblemCode PATCH_WITHOUT_TARGET =
            code("patch-without-target", "A SELECT or CUT names nothing loaded before it.");
    public static final ProblemCode CUT_STILL_USED = code("cut-still-used", "An object that was cut is still needed.");
    public static final ProblemCode COPY_ORDER =
            code("copy-order", "A creature copies itself, or one that loads after it.");
    public static final ProblemCode IDLE_EDIT = code("idle-edit", "A GO_TO_TAG or CV token cannot do what it says.");
    public static final ProblemCode EXPANSION_LIMIT =
            code("expansion-limit", "Copies, variations or templates grow past the limit.");
    public static final ProblemCode INTERNAL_ERROR =
            code("internal-error", "One of Rawsmith's checks failed; the others still ran.");

    private Codes() {}

    private static ProblemCode code(String id, String summary) {
        ProblemCode code = new ProblemCode(id, summary);
        ALL.add(code);
        return code;
    }

    public static List<ProblemCode> all() {
        return List.copyOf(ALL);
    }
}
