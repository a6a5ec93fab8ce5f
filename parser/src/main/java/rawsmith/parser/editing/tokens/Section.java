package rawsmith.parser.editing.tokens;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/**
 * One scope as it is written in a file: an object as a whole, or one of its castes, materials, attacks and so on.
 *
 * @param opener the token that opens it; null for the object as a whole
 */
public record Section(ObjectText text, @Nullable Token opener, Scope scope) {
    /** The tokens that stand directly in it, in the file's order. */
    public List<Token> members() {
        return text.tokens().stream()
                .filter(token -> Objects.equals(text.openerOf(token), opener))
                .toList();
    }

    /** The section around this one; null for the whole. */
    public @Nullable Section parent() {
        return opener == null ? null : text.sectionOf(opener);
    }

    /** The token by which it can be found: its opening token, or the first one where it has none. */
    public Token anchor() {
        if (opener != null) return opener;
        return text.heads().isEmpty() ? text.tokens().get(0) : text.heads().get(0);
    }

    /** Such as CREATURE:DOG or CASTE:FEMALE. */
    public String title() {
        if (opener != null) return opener.name() + (opener.fieldCount() > 1 ? ":" + opener.field(1) : "");
        RawObject object = text.meaning().object();
        return object.kind().isEmpty()
                ? String.valueOf(text.tree().file().getFileName())
                : object.kind() + ":" + object.id();
    }

    /** What a token with these fields would be here; null if it has no place here. */
    @Nullable
    TokenSpec specOf(Fields token) {
        TokenSpec spec = scope.token(token.name(), text.meaning().written().version());
        if (spec != null) return spec.role() == TokenSpec.Role.MEMBER ? spec : null;
        return scope.patterns().stream()
                .filter(pattern -> pattern.matchesName(token))
                .findFirst()
                .orElse(null);
    }

    /** Whether the token is inside it, however deep. */
    boolean holds(Token token) {
        Token around = text.openerOf(token);
        while (around != null && !around.equals(opener)) around = text.openerOf(around);
        return Objects.equals(around, opener);
    }
}
