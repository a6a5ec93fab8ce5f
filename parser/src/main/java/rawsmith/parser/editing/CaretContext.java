package rawsmith.parser.editing;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** A caret in an analysed file: the token and field that it is in, and the scopes that are open there. */
public final class CaretContext {
    public final Analysis analysis;
    public final SyntaxTree tree;
    final int offset;
    public final GameVersion version;
    public final @Nullable ObjectMeaning object;

    /** The token around or touching the caret. */
    public final @Nullable Token token;

    public final int field;

    private CaretContext(Analysis analysis, SyntaxTree tree, int offset, @Nullable Token token) {
        this.analysis = analysis;
        this.tree = tree;
        this.offset = offset;
        this.token = token;
        version = analysis.workspace().version();
        field = token == null ? 0 : tree.fieldAt(token, offset);
        RawObject around = analysis.catalog()
                .objectAt(
                        tree.file(),
                        token == null
                                ? Math.max(0, offset - 1)
                                : tree.span(token).start());
        object = around == null ? null : analysis.meaning(around);
    }

    /** Null if the file is not in the analysis. */
    public static @Nullable CaretContext at(Analysis analysis, Path path, int offset) {
        RawFile file = analysis.workspace().file(path);
        return file == null || offset > file.text().length()
                ? null
                : new CaretContext(analysis, file.tree(), offset, file.tree().tokenAt(offset));
    }

    /** As {@link #at}, but a token counts only if the caret is between its brackets. */
    public static @Nullable CaretContext within(Analysis analysis, Path path, int offset) {
        RawFile file = analysis.workspace().file(path);
        if (file == null || offset > file.text().length()) {
            return null;
        }
        SyntaxTree tree = file.tree();
        Token token = offset == 0 ? null : tree.tokenAt(offset - 1);
        boolean inside = token != null
                && (offset < tree.span(token).end()
                        || (!token.isClosed() && offset == tree.span(token).end()));
        return new CaretContext(analysis, tree, offset, inside ? token : null);
    }

    /** A walker that has read everything of this object before the caret's token. */
    public FileWalker walker() {
        int index = token == null ? tree.firstStartingFrom(offset) : tree.indexOf(token);
        return FileWalker.before(tree, index, FileWalker.LOOK_BACK, version, analysis.catalog());
    }

    /** The token that the caret's field belongs to, which may be one that a CV_NEW_TAG carries; null outside tokens. */
    @Nullable
    public TokenMeaning meaning() {
        return token == null ? null : walker().next(token).around(field);
    }

    /** The ID of the object of that kind that was last named before the caret's field; empty if none was. */
    public String lastNamed(String kind) {
        String last = "";
        TokenMeaning meaning = meaning();
        for (IdMention mention : object == null ? List.<IdMention>of() : object.mentions()) {
            if (mention.token().source().equals(token)) {
                break;
            }
            last = names(mention.type(), kind) ? mention.id() : last;
        }
        for (Argument argument :
                meaning == null ? List.<Argument>of() : meaning.match().arguments()) {
            if (meaning != null && argument.field() + meaning.nameField() < field && names(argument.type(), kind)) {
                last = argument.value();
            }
        }
        return last;
    }

    private static boolean names(@Nullable ValueType type, String kind) {
        return type instanceof ValueType.Id id
                && id.reach() == ValueType.Reach.GLOBAL
                && id.kind().equals(kind);
    }
}
