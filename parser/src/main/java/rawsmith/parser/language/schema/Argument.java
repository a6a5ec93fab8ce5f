package rawsmith.parser.language.schema;

import org.jspecify.annotations.Nullable;

/**
 * One field of a token, paired with the slot that it fills.
 *
 * @param type the slot's type that accepts it, or null if none does
 * @param compound the name of the nearest {@code type} or {@code choice} that it belongs to, or empty
 * @param unsure whether the schema is uncertain of this slot
 */
public record Argument(
        int field, String value, Parameter.Slot slot, @Nullable ValueType type, String compound, boolean unsure) {
    public String name() {
        return slot.name();
    }
}
