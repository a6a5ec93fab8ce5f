package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.GameVersion;

/**
 * A token's fields, laid against its parameters.
 *
 * @param arguments the fields that fill a slot, in order; it ends early where the rest cannot be placed
 * @param missing the first slot left with no field, or null
 * @param surplusFrom the first field that nothing takes, or -1
 */
public record Match(List<Argument> arguments, Parameter.@Nullable Slot missing, int surplusFrom) {
    public static Match of(TokenSpec spec, Fields fields) {
        return of(spec, fields, Placeholders.NONE, GameVersion.NEWEST);
    }

    public static Match of(TokenSpec spec, Fields fields, Placeholders placeholders, GameVersion version) {
        return new Gatherer(version).read(spec, fields, placeholders);
    }

    private static final class Gatherer extends ArgumentMatcher {
        private final List<Argument> arguments = new ArrayList<>();

        Gatherer(GameVersion version) {
            super(version);
        }

        Match read(TokenSpec spec, Fields fields, Placeholders placeholders) {
            int surplusFrom = match(spec, fields, placeholders);
            return new Match(FixedList.copyOf(arguments), missing(), surplusFrom);
        }

        @Override
        protected void take(
                int field,
                String value,
                Parameter.Slot slot,
                @Nullable ValueType type,
                String compound,
                boolean unsure) {
            arguments.add(new Argument(field, value, slot, type, compound, unsure));
        }
    }

    /** The slots that a further field, after all of these, could fill. */
    public static List<Parameter.Slot> slotsAfter(
            TokenSpec spec, Fields fields, Placeholders placeholders, GameVersion version) {
        List<Parameter.Slot> slots = new ArrayList<>();
        Gatherer gatherer = new Gatherer(version);
        gatherer.nextSlots = slots;
        gatherer.match(spec, fields, placeholders);
        return slots;
    }

    /** The fixed words that could stand in a field, given the fields before it. */
    public static List<String> wordsAt(
            TokenSpec spec, Fields fields, int field, Placeholders placeholders, GameVersion version) {
        List<String> words = new ArrayList<>();
        for (Parameter.Slot slot :
                slotsAfter(spec, Fields.of(fields.fieldsFrom(0).subList(0, field)), placeholders, version)) {
            words.addAll(slot.words());
        }
        return words;
    }

    /** Whether every slot is filled with a well-formed field, and nothing is left over. */
    public boolean fits() {
        for (Argument argument : arguments) {
            if (argument.type() == null) {
                return false;
            }
        }
        return missing == null && surplusFrom < 0;
    }

    /** The first argument of that name, or null. */
    public @Nullable Argument named(String name) {
        for (Argument argument : arguments) {
            if (argument.name().equals(name)) {
                return argument;
            }
        }
        return null;
    }

    /** The argument in that field, or null. One that takes the rest of the token covers every later field. */
    public @Nullable Argument at(int field) {
        for (Argument argument : arguments) {
            if (argument.field() == field
                    || (argument.field() < field
                            && argument.type() instanceof ValueType.Plain plain
                            && plain.takesTheRest())) {
                return argument;
            }
        }
        return null;
    }
}
