package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.ArgumentMatcher;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;

/**
 * Matches tokens and keeps only the arguments that have to do with IDs. Nearly every token is sound and most name nothing,
 * so this spares them a whole {@link Match}. One serves many tokens, on one thread.
 */
final class IdArguments extends ArgumentMatcher {
    // The same few bodies, plans and pages are named over and over. A race on this only costs a copy.
    private static final @Nullable Argument[] RECENT = new Argument[1 << 12];

    private final List<Argument> found = new ArrayList<>();
    private boolean sound;
    private boolean fitting;

    IdArguments(GameVersion version) {
        super(version);
    }

    /** Those that are an ID, carry a token or could have been an ID, as far as the first field that does not fit. The list holds until the next call. */
    List<Argument> of(TokenSpec spec, Fields token, Placeholders placeholders) {
        found.clear();
        sound = true;
        fitting = true;
        int surplusFrom = match(spec, token, placeholders);
        sound &= surplusFrom < 0 && missing() == null;
        return found;
    }

    /** Whether the last token has as many fields as it should, each sound by itself. */
    boolean wasSound() {
        return sound;
    }

    @Override
    protected void take(
            int field, String value, Parameter.Slot slot, @Nullable ValueType type, String compound, boolean unsure) {
        sound = sound && ArgumentChecks.isSound(type, value, version);
        fitting &= type != null;
        if (fitting
                && (type instanceof ValueType.Id
                        || type == ValueType.Plain.TOKEN
                        || (slot.types().size() > 1 && mayBeAnId(slot)))) {

            int place = (value.hashCode() + field) & (RECENT.length - 1);
            Argument argument = RECENT[place];
            if (argument == null || !isAlike(argument, field, value, slot, compound, unsure)) {
                argument = new Argument(field, value, slot, type, compound, unsure);
                RECENT[place] = argument;
            }
            found.add(argument);
        }
    }

    /** The slot and the value settle the type. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isAlike(
            Argument argument, int field, String value, Parameter.Slot slot, String compound, boolean unsure) {
        return argument.slot() == slot
                && argument.field() == field
                && argument.value().equals(value)
                && argument.compound().equals(compound)
                && argument.unsure() == unsure;
    }

    private static boolean mayBeAnId(Parameter.Slot slot) {
        for (int i = 0; i < slot.types().size(); i++) {
            if (slot.types().get(i) instanceof ValueType.Id) {
                return true;
            }
        }
        return false;
    }
}
