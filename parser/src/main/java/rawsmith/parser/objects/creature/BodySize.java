package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;

/**
 * The size of a caste at one age.
 *
 * @param volume in cm³, after any token that scales it
 */
public record BodySize(long ageInDays, long volume, AssembledToken source) {
    /** A token that scales the sizes changes only those above it. */
    static List<BodySize> allIn(List<AssembledToken> tokens) {
        List<BodySize> sizes = new ArrayList<>();
        for (AssembledToken token : tokens) {
            switch (token.name()) {
                case "BODY_SIZE" -> {
                    long age = number(token, 1) * RealUnits.DAYS_IN_A_YEAR + number(token, 2);
                    sizes.add(new BodySize(age, number(token, 3), token));
                    sizes.sort(Comparator.comparingLong(BodySize::ageInDays));
                }
                case "CHANGE_BODY_SIZE_PERC" -> scale(sizes, number(token, 1) / 100.0);
                case "GRAVITATE_BODY_SIZE" -> {
                    long adult = sizes.isEmpty() ? 0 : sizes.get(sizes.size() - 1).volume;
                    if (adult > 0) {
                        scale(sizes, (adult + number(token, 1)) / 2.0 / adult);
                    }
                }
                default -> {}
            }
        }
        return sizes;
    }

    private static long number(AssembledToken token, int field) {
        return GameNumbers.readInt(token.field(field));
    }

    private static void scale(List<BodySize> sizes, double factor) {
        sizes.replaceAll(size -> new BodySize(size.ageInDays, Math.round(size.volume * factor), size.source));
    }
}
