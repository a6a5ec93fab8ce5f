package rawsmith.parser.objects.graphics.layer;

import java.util.List;
import rawsmith.parser.language.schema.GameNumbers;

/** A trait that a layer set asks about, with values that between them reach every answer. */
public record TraitChoice(Trait trait, List<Option> options) {
    /** A value, and what to call it: for a number, the band of values that behave alike. */
    public record Option(String value, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    /** A choice among words. */
    public static TraitChoice among(Trait trait, List<String> values) {
        return new TraitChoice(
                trait,
                values.stream()
                        .distinct()
                        .map(value -> new Option(value, value))
                        .toList());
    }

    /** The option that a value behaves as. */
    public Option optionFor(String value) {
        Option found = null;
        for (Option option : options) {
            if (option.value().equals(value)) {
                return option;
            }
            if (isNumber(value) && isNumber(option.value()) && Long.parseLong(option.value()) < Long.parseLong(value)) {
                found = option;
            }
        }
        return found == null ? new Option(value, value) : found;
    }

    private static boolean isNumber(String value) {
        return value.length() <= 10 && GameNumbers.isInteger(value);
    }
}
