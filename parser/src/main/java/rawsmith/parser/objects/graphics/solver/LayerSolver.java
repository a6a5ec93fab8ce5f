package rawsmith.parser.objects.graphics.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.IndividualGenerator;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitRequirement;
import rawsmith.parser.objects.graphics.layer.VisibleAnatomy;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.syntax.Token;

/** Finds an individual who has a layer drawn: its conditions hold, and those of each earlier layer of its group fail. */
public final class LayerSolver {
    private static final int MOST_NAMED = 5;

    /** One thing that is wanted. It comes from a condition, from an earlier layer, or else from a limit. */
    private record Demand(Formula formula, String words, @Nullable Condition condition, @Nullable Layer earlier) {}

    private final IndividualGenerator generator;
    private final VisibleAnatomy anatomy;

    public LayerSolver(IndividualGenerator generator, VisibleAnatomy anatomy) {
        this.generator = generator;
        this.anatomy = anatomy;
    }

    /**
     * Finds an individual who has a layer drawn.
     *
     * @param extra conditions to meet besides the layer's own, such as that of one of its swaps
     * @param limits the only values that some traits may have
     */
    public LayerSolution solve(
            LayerGroup group,
            Layer layer,
            List<Condition> extra,
            Individual described,
            Map<Trait, List<String>> limits) {
        ExpandedToken refusal = group.refusal();
        if (refusal != null) {
            return blocked(
                    "its group is not permitted: " + refusal, refusal.source(1).token());
        }
        if (layer.sprite() == null) {
            return blocked("its sprite is incomplete: " + layer.line(), layer.token());
        }
        List<Condition> wanted = Stream.of(group.conditions(), layer.conditions(), extra)
                .flatMap(List::stream)
                .toList();
        List<Layer> earlier = group.layers().stream()
                .takeWhile(other -> !other.equals(layer))
                .filter(other -> other.sprite() != null)
                .toList();
        IndividualUnknowns unknowns = new IndividualUnknowns(described, wearable(wanted, earlier), generator, anatomy);
        List<Demand> demands = new ArrayList<>();
        limits.entrySet().stream()
                .sorted(Comparator.comparing(limit -> limit.getKey().phrase()))
                .forEach(limit -> demands.add(new Demand(
                        unknowns.oneOf(limit.getKey(), limit.getValue()),
                        limitWords(limit.getKey(), limit.getValue()),
                        null,
                        null)));
        for (Condition condition : wanted) {
            demands.add(new Demand(
                    unknowns.holds(condition),
                    ExpandedToken.of(condition.token()).toString(),
                    condition,
                    null));
        }
        for (Layer other : earlier) {
            demands.add(new Demand(unknowns.holds(other.conditions()).not(), other.name(), null, other));
        }
        CheapestChange search = search(demands);
        if (search.isFound()) {
            return new LayerSolution.Shown(unknowns.changedBy(search));
        }
        return search.isImpossible()
                ? explain(conflict(List.of(), false, demands), layer)
                : new LayerSolution.Blocked(
                        "the earlier layers of its group leave too many cases to try", layer.token(), earlier, false);
    }

    /** An item is worth putting on if the layer asks for it, or if it shuts an earlier layer off. */
    private static Set<Item> wearable(List<Condition> wanted, List<Layer> earlier) {
        Set<Item> items = new LinkedHashSet<>();
        for (Condition condition : wanted) {
            if (condition instanceof ItemCondition item && !item.forbidden()) {
                items.addAll(item.named());
            }
        }
        for (Layer other : earlier) {
            for (Condition condition : other.conditions()) {
                if (condition instanceof ItemCondition item && item.forbidden()) {
                    items.addAll(item.named());
                }
            }
        }
        return items;
    }

    private static CheapestChange search(List<Demand> demands) {
        return new CheapestChange(demands.stream().map(Demand::formula).toList());
    }

    /**
     * Those of the suspects that cannot hold with the given demands, with none to spare and earlier ones preferred.
     * Halving keeps the number of searches small in a group of thousands.
     */
    private static List<Demand> conflict(List<Demand> given, boolean givenGrew, List<Demand> suspects) {
        if (givenGrew && search(given).isImpossible()) {
            return List.of();
        }
        if (suspects.size() == 1) {
            return suspects;
        }
        List<Demand> first = suspects.subList(0, suspects.size() / 2);
        List<Demand> late = conflict(joined(given, first), true, suspects.subList(first.size(), suspects.size()));
        return joined(conflict(joined(given, late), !late.isEmpty(), first), late);
    }

    private static List<Demand> joined(List<Demand> first, List<Demand> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private LayerSolution explain(List<Demand> conflict, Layer layer) {
        List<Layer> earlier = new ArrayList<>();
        List<Condition> conditions = new ArrayList<>();
        List<String> conditionWords = new ArrayList<>();
        List<String> limits = new ArrayList<>();
        for (Demand demand : conflict) {
            if (demand.earlier() != null) {
                earlier.add(demand.earlier());
            } else if (demand.condition() != null) {
                conditions.add(demand.condition());
                conditionWords.add(demand.words());
            } else {
                limits.add(demand.words());
            }
        }
        String when = limits.isEmpty() ? "" : " when " + String.join(" and ", limits);
        if (!earlier.isEmpty()) {
            String names = listed(earlier.stream().map(Layer::name).toList());
            String wins = earlier.size() == 1
                    ? " comes first in its group and always wins"
                    : " come first in its group, and one of them always wins";
            return new LayerSolution.Blocked(names + wins + when, earlier.get(0).token(), earlier, true);
        }
        if (conditions.isEmpty()) {
            return blocked("there is no such individual" + when, layer.token());
        }
        String fails = conditions.size() > 1
                ? " cannot hold together"
                : limits.isEmpty() ? " holds for nobody" + why(conditions.get(0)) : " does not hold";
        return blocked(
                listed(conditionWords) + fails + when,
                conditions.get(conditions.size() - 1).token());
    }

    private String why(Condition condition) {
        if (condition instanceof ItemCondition) {
            return ", as no item meets all the lines beneath it";
        }
        return ((TraitRequirement) condition).trait().equals(Trait.CASTE)
                ? ", as the castes are " + listed(anatomy.castes())
                : "";
    }

    private static String limitWords(Trait trait, List<String> values) {
        if (trait.equals(Trait.GHOST)) {
            return values.contains(Trait.YES) ? "it is a ghost" : "it is no ghost";
        }
        return trait.kind().isYesOrNo()
                ? "it has the " + trait.phrase()
                : "the " + trait.phrase() + " is " + String.join(" or ", values);
    }

    private static String listed(List<String> words) {
        if (words.size() > MOST_NAMED) {
            return words.stream().limit(MOST_NAMED - 1).collect(Collectors.joining(", ")) + " and "
                    + (words.size() - MOST_NAMED + 1) + " others";
        }
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    private static LayerSolution blocked(String reason, Token cause) {
        return new LayerSolution.Blocked(reason, cause, List.of(), true);
    }
}
