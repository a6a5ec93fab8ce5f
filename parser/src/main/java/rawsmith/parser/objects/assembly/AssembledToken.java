package rawsmith.parser.objects.assembly;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** A token of an assembled object, which remembers where it came from. Immutable, and shared between copies. */
public final class AssembledToken implements Fields {
    private final Token source;
    private final int shift;
    private final String @Nullable [] rewritten;
    private final @Nullable Token call;
    private final @Nullable RawObject home;
    private @Nullable String text;

    AssembledToken(
            Token source, int shift, String @Nullable [] rewritten, @Nullable Token call, @Nullable RawObject home) {
        this.source = source;
        this.shift = shift;
        this.rewritten = rewritten;
        this.call = call;
        this.home = home;
    }

    /** A token as it stands in a file, outside any assembly. */
    public static AssembledToken of(Token token) {
        return new AssembledToken(token, 0, null, null, null);
    }

    /** The token that this one carries from a field on, as CV_NEW_TAG does from field 1. */
    public AssembledToken carried(int firstField) {
        return new AssembledToken(
                source,
                shift + firstField,
                rewritten == null ? null : Arrays.copyOfRange(rewritten, firstField, rewritten.length),
                call,
                home);
    }

    @Override
    public int fieldCount() {
        return rewritten != null ? rewritten.length : source.fieldCount() - shift;
    }

    @Override
    public String field(int index) {
        return rewritten == null ? source.field(index + shift) : index < rewritten.length ? rewritten[index] : "";
    }

    @Override
    public String name() {
        return field(0);
    }

    @Override
    public String text() {
        if (rewritten == null && shift == 0 && source.isClosed()) {
            return source.toString();
        }
        String known = text;
        if (known == null) {
            known = Fields.super.text();
            text = known;
        }
        return known;
    }

    /** The token in a file that this one's text came from. */
    public Token source() {
        return source;
    }

    /** The field of the source that one of this token's fields came from. */
    public int sourceField(int field) {
        return field + shift;
    }

    /** Whether arguments or a conversion made it differ from its source. */
    public boolean isRewritten() {
        return rewritten != null;
    }

    /** Whether the field reads just as it does in its source. */
    public boolean isAsWritten(int field) {
        return field(field).equals(source.field(sourceField(field)));
    }

    /** The token that applied the variation, plan or template that added or last changed it; null if none did. */
    public @Nullable Token call() {
        return call;
    }

    /** The field of its {@link #call} that supplied one of its fields whole; -1 if none did. */
    public int callField(int field) {
        if (call == null) {
            return -1;
        }
        // The arguments follow the ID of what is called, which the current variation lacks.
        int first = call.name().equals(CreatureEditor.APPLY_CURRENT) ? 1 : 2;
        String value = field(field);
        String written = source.field(sourceField(field));
        int number = Math.max(Placeholders.planArgument(written), Placeholders.variationArgument(written));
        if (number > 0 && call.field(first + number - 1).equals(value)) {
            return first + number - 1;
        }
        int found = call.arguments().lastIndexOf(value) + 1;
        return found >= first ? found : -1;
    }

    /** The object in whose assembly it was made. In any other object it is a copy. */
    public @Nullable RawObject home() {
        return home;
    }

    AssembledToken addedTo(RawObject object, @Nullable Token by) {
        AssembledToken added = new AssembledToken(source, shift, rewritten, by, object);
        added.text = text();
        return added;
    }

    /** Whether its leading fields are those. */
    boolean startsWith(List<String> leading) {
        for (int i = 0; i < leading.size(); i++) {
            if (!field(i).equals(leading.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return text();
    }
}
