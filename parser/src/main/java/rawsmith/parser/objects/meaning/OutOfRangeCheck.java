package rawsmith.parser.objects.meaning;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;

/** Finds numbers that are outside their range, or smaller than one that they must follow. */
final class OutOfRangeCheck {
    private OutOfRangeCheck() {}

    record Descent(Argument earlier, Argument later) {}

    static Finding finding(Place place, TokenUse use, Argument argument) {
        return Finding.warning(
                place,
                Codes.OUT_OF_RANGE,
                Quote.of(argument.value()) + " is out of range. " + use.expected(argument.slot()));
    }

    static Finding outOfOrder(Place place, Descent descent) {
        return Finding.warning(
                place,
                Codes.OUT_OF_RANGE,
                "The " + descent.later.name() + " (" + descent.later.value() + ") is less than the "
                        + descent.earlier.name() + " (" + descent.earlier.value()
                        + "). "
                        // Swapping the two would give the opposite season.
                        + (descent.earlier.name().equals("start")
                                ? "Choose an end that is after the start."
                                : "Put the smaller first."));
    }

    // The names may recur in a repeated group; each round starts afresh.
    static @Nullable Descent firstDescent(TokenSpec spec, Match match) {
        Argument earlier = null;
        for (Argument argument : match.arguments()) {
            int rank = spec.ascending().indexOf(argument.name());
            if (rank >= 0 && argument.type() instanceof ValueType.WholeNumber) {
                if (earlier != null
                        && spec.ascending().indexOf(earlier.name()) < rank
                        && GameNumbers.read(argument.value()) < GameNumbers.read(earlier.value())) {
                    return new Descent(earlier, argument);
                }
                earlier = argument;
            }
        }
        return null;
    }
}
