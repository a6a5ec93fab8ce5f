package rawsmith.parser.editing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.FileTypeDetector;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ScopeWalker;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Follows the scopes through a file as it is written, from one object into the next. */
public final class FileWalker {
    /** Scopes are followed from this many tokens back at most, so that a huge object costs no more than a small one. */
    public static final int LOOK_BACK = 400;

    private final @Nullable Catalog catalog;
    private final @Nullable FileType type;
    private final GameVersion version;
    private @Nullable ScopeWalker walker;
    private boolean scopeIsUnknown;
    private Placeholders placeholders = Placeholders.NONE;

    private FileWalker(@Nullable FileType type, GameVersion version, @Nullable Catalog catalog) {
        this.catalog = catalog;
        this.type = type;
        this.version = version;
        this.walker = type == null ? null : new ScopeWalker(type.scope(), null, version);
    }

    /** A walker about to read the token at an index, having read its object's opener and up to {@code lookBack} tokens before it. */
    public static FileWalker before(
            SyntaxTree tree, int index, int lookBack, GameVersion version, @Nullable Catalog catalog) {
        FileType type = FileTypeDetector.typeOf(tree);
        FileWalker result = new FileWalker(type, version, catalog);
        for (int i = Math.max(openerBefore(tree, index, type, catalog), 0);
                i < index;
                i = Math.max(i + 1, index - lookBack)) {
            result.step(tree.tokens().get(i));
        }
        return result;
    }

    private static int openerBefore(SyntaxTree tree, int index, @Nullable FileType type, @Nullable Catalog catalog) {
        int opener = index - 1;
        if (type == null || opener <= 0) {
            return opener;
        }
        FileOutline outline = catalog == null ? null : catalog.outlineOf(tree);
        if (outline != null) {
            Block block = outline.blockAt(tree.span(opener).start());
            return block == null || block.opener() == null ? 0 : tree.indexOf(block.head());
        }
        while (opener > 0 && FileTypeDetector.openerOf(tree.tokens().get(opener), type) == null) {
            opener--;
        }
        return opener;
    }

    public TokenMeaning next(Token token) {
        boolean read = step(token);
        return TokenMeaning.of(
                token, 0, read && walker != null ? walker.spec() : null, depth(token), placeholders, version);
    }

    /** Takes a token into account; false if it is one that scopes know nothing of. */
    boolean step(Token token) {
        if (type == null || walker == null || token.isEmpty() || FileOutline.isObjectToken(token, type)) {
            return false;
        }
        TokenSpec opener = FileTypeDetector.openerOf(token, type);
        if (opener != null) {
            RawObject patched = catalog == null || opener.opens() != null ? null : catalog.objectOf(token);
            Scope scope = patched != null ? patched.scope() : opener.opens();
            scopeIsUnknown = scope == null && opener.role() == TokenSpec.Role.SELECTS;
            walker = new ScopeWalker(type.scope(), scope, version);
            placeholders = scope == null ? Placeholders.NONE : scope.placeholders();
        }
        Fields fields = Fields.of(token);
        // SELECT_ITEM does not say which kind of item it patches, so without the catalog each token may be of any.
        if (walker.next(fields) == ScopeWalker.Fit.UNKNOWN && scopeIsUnknown) {
            walker = new ScopeWalker(type.scope(), null, version);
            walker.next(fields);
        }
        return true;
    }

    /** The depth of the token that was read last. */
    int depth(Token token) {
        return walker == null || FileOutline.isObjectToken(token, type) ? 0 : walker.depth();
    }

    /** The scopes that the next token could belong to, the likeliest first. */
    public List<Scope> scopes() {
        return walker == null ? List.of() : walker.scopes();
    }
}
