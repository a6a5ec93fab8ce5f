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
    /** How its fields differ from its source's. Shared by all the creatures that one variation adds it to. */
    private static final class Change {
        final int shift;
        final String @Nullable [] rewritten;

        @Nullable
        String text;

        Change(int shift, String @Nullable [] rewritten) {
            this.shift = shift;
            this.rewritten = rewritten;
        }
    }

    /** See {@link #call} and {@link #home}. Shared by a run of tokens, since a large mod has millions. */
    record Origin(@Nullable Token call, @Nullable RawObject home) {
        static final Origin NONE = new Origin(null, null);
    }

    private final Token source;
    private final @Nullable Change change;
    private final Origin origin;

    AssembledToken(Token source, int shift, String @Nullable [] rewritten, Origin origin) {
        this(source, shift == 0 && rewritten == null ? null : new Change(shift, rewritten), origin);
    }

    private AssembledToken(Token source, @Nullable Change change, Origin origin) {
        this.source = source;
        this.change = change;
        this.origin = origin;
    }

    /** A token as it stands in a file, outside any assembly. */
    public static AssembledToken of(Token token) {
        return new AssembledToken(token, null, Origin.NONE);
    }

    /** The token that this one carries from a field on, as CV_NEW_TAG does from field 1. */
    public AssembledToken carried(int firstField) {
        String[] rewritten = change == null ? null : change.rewritten;
        return new AssembledToken(
                source,
                sourceField(firstField),
                rewritten == null ? null : Arrays.copyOfRange(rewritten, firstField, rewritten.length),
                origin);
    }

    @Override
    public int fieldCount() {
        return change != null && change.rewritten != null
                ? change.rewritten.length
                : source.fieldCount() - sourceField(0);
    }

    @Override
    public String field(int index) {
        return change == null ? source.field(index) : changedField(change, index);
    }

    private String changedField(Change by, int index) {
        return by.rewritten == null
                ? source.field(index + by.shift)
                : index < by.rewritten.length ? by.rewritten[index] : "";
    }

    @Override
    public String name() {
        return change == null ? source.name() : changedField(change, 0);
    }

    @Override
    public String text() {
        if (change == null) {
            return source.isClosed() ? source.toString() : Fields.super.text();
        }
        String known = change.text;
        if (known == null) {
            known = Fields.super.text();
            change.text = known;
        }
        return known;
    }

    /** The token in a file that this one's text came from. */
    public Token source() {
        return source;
    }

    /** The field of the source that one of this token's fields came from. */
    public int sourceField(int field) {
        return change == null ? field : field + change.shift;
    }

    /** Whether arguments or a conversion made it differ from its source. */
    public boolean isRewritten() {
        return change != null && change.rewritten != null;
    }

    /** Whether the field reads just as it does in its source. */
    public boolean isAsWritten(int field) {
        return field(field).equals(source.field(sourceField(field)));
    }

    /** The token that applied the variation, plan or template that added or last changed it; null if none did. */
    public @Nullable Token call() {
        return origin.call;
    }

    /** The field of its {@link #call} that supplied one of its fields whole; -1 if none did. */
    public int callField(int field) {
        Token call = origin.call;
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
        return origin.home;
    }

    AssembledToken from(Origin other) {
        return new AssembledToken(source, change, other);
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
