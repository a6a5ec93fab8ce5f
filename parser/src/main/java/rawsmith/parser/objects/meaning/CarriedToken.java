package rawsmith.parser.objects.meaning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.AssembledToken;

/** The creature token inside a CV_NEW_TAG or its like, with its entry in the schema; null if it has none. */
public record CarriedToken(AssembledToken token, @Nullable TokenSpec spec) {
    /** The token that starts at an argument of type {@code token} or {@code prefix}. */
    public static CarriedToken of(AssembledToken carrier, Argument start, GameVersion version) {
        AssembledToken token = carrier.carried(start.field());
        for (Scope scope : scopes()) {
            TokenSpec spec = scope.token(token.name(), version);
            if (spec != null) {
                return new CarriedToken(token, spec);
            }
        }
        return new CarriedToken(token, null);
    }

    public static boolean startsAt(Argument argument) {
        return argument.type() instanceof ValueType.Plain plain
                && (plain == ValueType.Plain.TOKEN || plain == ValueType.Plain.PREFIX);
    }

    /** Every scope of a creature, since a variation cannot know where its tokens will land. */
    public static List<Scope> scopes() {
        return Schema.get().scope("creature").reachable();
    }
}
