package rawsmith.parser.objects.graphics.layer;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Token;

/** A trait must have one of some values or, if none are listed, lie in a range with both ends included. */
public record TraitRequirement(Token token, Trait trait, List<String> values, int min, int max) implements Condition {
    private static final int MOST_NAMED = 4;

    static TraitRequirement oneOf(Token token, Trait trait, List<String> values) {
        return new TraitRequirement(token, trait, values.isEmpty() ? List.of("") : values, 0, 0);
    }

    static TraitRequirement is(Token token, Trait trait, String value) {
        return oneOf(token, trait, List.of(value));
    }

    static TraitRequirement between(Token token, Trait trait, int min, int max) {
        return new TraitRequirement(token, trait, List.of(), min, max);
    }

    public boolean isRange() {
        return values.isEmpty();
    }

    @Override
    public @Nullable Failure test(Individual individual) {
        return test(individual, trait);
    }

    /** Tests the same fact of another owner. */
    @Nullable
    Failure test(Individual individual, Trait asked) {
        String value = individual.get(asked);
        return accepts(value) ? null : new Failure(token, reason(asked, value));
    }

    public boolean accepts(String value) {
        if (isRange()) {
            int number = Integer.parseInt(value);
            return number >= min && number <= max;
        }
        return trait.kind() == Trait.Kind.ITEM_MATERIAL
                ? ItemMaterials.isA(value, values.get(0))
                : values.contains(value);
    }

    private String reason(Trait asked, String value) {
        if (trait.kind() == Trait.Kind.PART_MISSING && value.equals(Trait.NONE)) {
            return "this caste has no " + asked.owner();
        }
        if (trait.kind().isYesOrNo()) {
            return (value.equals(Trait.YES) ? "ruled out by " : "needs ") + asked.phrase();
        }
        return asked.phrase() + " is " + value + ", not " + wanted();
    }

    private String wanted() {
        if (!isRange()) {
            return values.size() > MOST_NAMED
                    ? String.join(", ", values.subList(0, MOST_NAMED - 1)) + " or " + (values.size() - MOST_NAMED + 1)
                            + " others"
                    : String.join(" or ", values);
        }
        if (min == max) {
            return String.valueOf(min);
        }
        if (max == Integer.MAX_VALUE) {
            return min + " or more";
        }
        return min == Integer.MIN_VALUE ? max + " or less" : min + " to " + max;
    }

    @Override
    public boolean implies(Condition other) {
        if (!(other instanceof TraitRequirement wider) || !trait.equals(wider.trait)) {
            return false;
        }
        if (isRange()) {
            return min >= wider.min && max <= wider.max;
        }
        for (int i = 0; i < values.size(); i++) {
            if (!wider.accepts(values.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean excludes(Condition other) {
        // One material can belong to several classes.
        if (!(other instanceof TraitRequirement rival)
                || !trait.equals(rival.trait)
                || trait.kind() == Trait.Kind.ITEM_MATERIAL) {
            return false;
        }
        return isRange()
                ? Math.max(min, rival.min) > Math.min(max, rival.max)
                : Collections.disjoint(values, rival.values);
    }
}
