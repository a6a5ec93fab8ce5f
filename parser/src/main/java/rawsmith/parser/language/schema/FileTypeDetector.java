package rawsmith.parser.language.schema;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Tells from a file's name and tokens which type of raw it is. */
public final class FileTypeDetector {
    private static final String OBJECT = "OBJECT";

    private FileTypeDetector() {}

    /**
     * The type to read a file as: the one that its OBJECT token names, so that a wrong file name is one problem rather
     * than hundreds, unless the first object agrees with the name instead. Null if neither tells.
     */
    public static @Nullable FileType typeOf(SyntaxTree tree) {
        FileType named = Schema.get().typeOfName(String.valueOf(tree.file().getFileName()));
        if (named != null && named.isModInfo()) {
            return named;
        }
        FileType declared = null;
        for (Token token : tree.tokens()) {
            if (declared == null && token.name().equals(OBJECT)) {
                declared = Schema.get().typeOfObject(token.field(1));
            } else if (declared != null && openerOf(token, declared) != null) {
                return declared;
            } else if (named != null
                    && ((declared != null && declared.order() == named.order()) || openerOf(token, named) != null)) {
                return named;
            }
        }
        return declared != null ? declared : named;
    }

    /** What the token is if it starts a block in a file of that type; otherwise null. */
    public static @Nullable TokenSpec openerOf(Token token, FileType type) {
        TokenSpec spec = type.scope().token(token.name());
        return spec != null && spec.role() != TokenSpec.Role.MEMBER ? spec : null;
    }
}
