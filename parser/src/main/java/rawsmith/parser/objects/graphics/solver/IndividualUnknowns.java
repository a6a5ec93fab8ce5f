package rawsmith.parser.objects.graphics.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.IndividualGenerator;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.Trait.Kind;
import rawsmith.parser.objects.graphics.layer.TraitRequirement;
import rawsmith.parser.objects.graphics.layer.VisibleAnatomy;

/** An individual as unknowns, and layer conditions as formulas about them. */
final class IndividualUnknowns {
    /** Costs of a change. Of two answers that change equally much, the more ordinary creature is a little cheaper. */
    private static final int ORDINARY = 100;

    private static final int STRIKING = 101;

    /** A caste keeps the tissues that its raws give it, unless nothing else will do. */
    private static final int UNNATURAL = 10_000;

    private static final int BEST_QUALITY = 5;

    /** Common dyes first, then colours that layers seldom name. */
    private static final List<String> SOME_DYES = List.of("MIDNIGHT_BLUE", "EMERALD", "RED", "TEAL", "PLUM");

    private final Individual described;
    private final Individual start;
    private final IndividualGenerator generator;
    private final VisibleAnatomy anatomy;
    private final Map<Trait, Unknown> traits = new LinkedHashMap<>();
    private final Map<Item, Unknown> items = new LinkedHashMap<>();

    /** @param wearable the items that may be put on; any other stays off unless it is worn already */
    IndividualUnknowns(
            Individual described, Collection<Item> wearable, IndividualGenerator generator, VisibleAnatomy anatomy) {
        this.described = described;
        this.start = generator.complete(described);
        this.generator = generator;
        this.anatomy = anatomy;
        described.items().forEach(item -> items.put(item, yesOrNo(Trait.YES)));
        wearable.forEach(item -> items.computeIfAbsent(item, unused -> yesOrNo(Trait.NO)));
    }

    private static Unknown yesOrNo(String present) {
        Unknown unknown = new Unknown(present, ORDINARY);
        List.of(Trait.YES, Trait.NO).forEach(unknown::offer);
        return unknown;
    }

    Formula oneOf(Trait trait, List<String> values) {
        Unknown unknown = unknown(trait);
        values.forEach(value -> offer(trait, unknown, value));
        return new Formula.Test(unknown, values::contains);
    }

    Formula holds(List<Condition> conditions) {
        return Formula.all(conditions.stream().map(this::holds).toList());
    }

    Formula holds(Condition condition) {
        if (condition instanceof ItemCondition item) {
            return item.forbidden() ? wears(item).not() : wears(item);
        }
        TraitRequirement requirement = (TraitRequirement) condition;
        Formula test = test(requirement, requirement.trait());
        return switch (requirement.trait().kind()) {
            case PROFESSION -> {
                Formula adult = oneOf(Trait.AGE, List.of(Trait.ADULT));
                yield Formula.any(List.of(
                        Formula.all(List.of(adult, test)),
                        requirement.accepts(Trait.CHILD) ? adult.not() : Formula.FALSE));
            }
            case TISSUE_PRESENT ->
                Formula.all(List.of(
                        new Formula.Test(unknown(Trait.CASTE), caste -> !anatomy.lacks(caste, requirement.trait())),
                        test));
            default -> test;
        };
    }

    private Formula wears(ItemCondition condition) {
        List<Formula> ways = new ArrayList<>();
        items.forEach((item, worn) -> {
            if (condition.names(item)) {
                List<Formula> parts = new ArrayList<>(List.of(new Formula.Test(worn, Trait.YES::equals)));
                condition
                        .tests()
                        .forEach(test -> parts.add(test(test, test.trait().about(item))));
                ways.add(Formula.all(parts));
            }
        });
        return Formula.any(ways);
    }

    private Formula test(TraitRequirement requirement, Trait trait) {
        Unknown unknown = unknown(trait);
        requirement.values().forEach(value -> offer(trait, unknown, value));
        if (requirement.values().contains(Trait.NONE)) {
            waysToHaveOne(trait.kind()).forEach(unknown::offer);
        }
        if (requirement.isRange()) {
            // Between them, the ends of every range and their neighbours reach every case.
            long min = requirement.min();
            long max = requirement.max();
            for (long number : new long[] {min, max, min - 1, max + 1}) {
                if (number >= least(trait) && number <= most(trait)) {
                    unknown.offer(String.valueOf(number));
                }
            }
        }
        return new Formula.Test(unknown, requirement::accepts);
    }

    /** What fails TISSUE_NOT_SHAPED or CONDITION_NOT_DYED, even where no layer names a styling or a dye. */
    private static Collection<String> waysToHaveOne(Kind kind) {
        return switch (kind) {
            case TISSUE_SHAPING -> Schema.get().set("tissue_shaping").words();
            case ITEM_DYE -> SOME_DYES;
            default -> List.of();
        };
    }

    private static int least(Trait trait) {
        return trait.kind() == Kind.RANDOM_PART ? 1 : 0;
    }

    private int most(Trait trait) {
        return switch (trait.kind()) {
            case RANDOM_PART -> generator.partCount(trait);
            case ITEM_QUALITY -> BEST_QUALITY;
            default -> Integer.MAX_VALUE - 1;
        };
    }

    private void offer(Trait trait, Unknown unknown, String value) {
        boolean noSuchCaste = trait.equals(Trait.CASTE)
                && !anatomy.castes().isEmpty()
                && !anatomy.castes().contains(value);
        if (!noSuchCaste && !(trait.equals(Trait.PROFESSION) && value.equals(Trait.CHILD))) {
            unknown.offer(value);
        }
    }

    private Unknown unknown(Trait trait) {
        Unknown unknown = traits.get(trait);
        if (unknown == null) {
            unknown = new Unknown(presentValue(trait), cost(trait.kind()));
            for (String value : usualValues(trait)) {
                offer(trait, unknown, value);
            }
            traits.put(trait, unknown);
        }
        return unknown;
    }

    /** What follows from the age or the caste is no answer of its own, and changes with them at no cost. */
    private String presentValue(Trait trait) {
        boolean follows =
                switch (trait.kind()) {
                    case PROFESSION -> start.get(trait).equals(Trait.CHILD);
                    case TISSUE_PRESENT -> anatomy.lacks(start.get(Trait.CASTE), trait);
                    default -> false;
                };
        return follows ? trait.kind().usual() : start.get(trait);
    }

    private static int cost(Kind kind) {
        return switch (kind) {
            case TISSUE_PRESENT -> UNNATURAL;
            case AGE, GHOST, SYNDROME, PART_MISSING, ITEM_ARTIFACT -> STRIKING;
            default -> ORDINARY;
        };
    }

    /** The values to try before those that conditions name. NONE stands for any that no condition names. */
    private List<String> usualValues(Trait trait) {
        if (trait.kind().isYesOrNo()) {
            return List.of(Trait.NO, Trait.YES);
        }
        List<String> values = new ArrayList<>();
        switch (trait.kind()) {
            case AGE -> values.addAll(List.of(Trait.ADULT, Trait.CHILD, Trait.BABY));
            case CASTE -> values.addAll(generator.castes());
            case TISSUE_COLOR -> values.addAll(generator.colorsOf(start.get(Trait.CASTE), trait));
            default -> {}
        }
        values.add(trait.kind().usual());
        if (trait.equals(Trait.PROFESSION)) {
            values.add(Trait.NONE);
        }
        return values;
    }

    /** The description with the search's changes. What was left open and need not change stays open. */
    Individual changedBy(CheapestChange search) {
        Map<Trait, String> values = new HashMap<>();
        traits.forEach((trait, unknown) -> values.put(trait, search.valueOf(unknown)));
        String caste = values.getOrDefault(Trait.CASTE, start.get(Trait.CASTE));
        Map<Trait, String> answers = new HashMap<>(described.traits());
        if (!caste.equals(start.get(Trait.CASTE))) {
            answers.put(Trait.CASTE, caste);
            answers.keySet().removeIf(trait -> trait.kind() == Kind.TISSUE_PRESENT);
        }
        values.replaceAll((trait, value) ->
                trait.kind() == Kind.TISSUE_PRESENT && anatomy.lacks(caste, trait) ? Trait.NO : value);
        String age = values.getOrDefault(Trait.AGE, start.get(Trait.AGE));
        if (!age.equals(start.get(Trait.AGE))) {
            answers.put(Trait.AGE, age);
        }
        if (!age.equals(Trait.ADULT)) {
            answers.remove(Trait.PROFESSION);
            values.remove(Trait.PROFESSION);
        }
        Individual soFar = generator.complete(new Individual(answers, List.of()));
        values.forEach((trait, value) -> {
            if (!soFar.get(trait).equals(value)) {
                answers.put(trait, value);
            }
        });
        List<Item> worn = items.entrySet().stream()
                .filter(entry -> search.valueOf(entry.getValue()).equals(Trait.YES))
                .map(Map.Entry::getKey)
                .toList();
        return new Individual(answers, worn);
    }
}
