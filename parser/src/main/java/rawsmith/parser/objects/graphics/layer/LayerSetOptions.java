package rawsmith.parser.objects.graphics.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rawsmith.parser.objects.graphics.layer.Trait.Kind;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;

/**
 * What a layer set really asks about an individual: the stuff of the form that describes one.
 *
 * @param items each item that a condition names, with what is asked about it
 */
public record LayerSetOptions(List<TraitChoice> traits, Map<Item, List<TraitChoice>> items) {
    private static final int MOST_RANDOM_PARTS = 1024;

    /** Gathers a set's questions, given the colours that the standard palette can give an item. */
    public static LayerSetOptions of(LayerSet set, List<String> itemColors) {
        Gatherer gatherer = new Gatherer(itemColors);
        for (LayerGroup group : set.groups()) {
            if (group.refusal() == null) {
                group.conditions().forEach(gatherer::add);
                group.layers().forEach(gatherer::add);
            }
        }
        Map<Item, List<TraitChoice>> items = new LinkedHashMap<>();
        gatherer.items.forEach((item, asked) -> items.put(item, choices(asked)));
        return new LayerSetOptions(choices(gatherer.traits), items);
    }

    /** The items by slot, in the order first named. */
    public Map<String, List<Item>> slots() {
        return items.keySet().stream()
                .collect(Collectors.groupingBy(Item::slot, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<TraitChoice> choices(Map<Trait, Answers> asked) {
        return asked.entrySet().stream()
                .map(entry -> new TraitChoice(
                        entry.getKey(), entry.getValue().options(entry.getKey().kind())))
                .sorted(Comparator.comparing(choice -> choice.trait().kind()))
                .toList();
    }

    private static final class Gatherer {
        final Map<Trait, Answers> traits = new LinkedHashMap<>();
        final Map<Item, Map<Trait, Answers>> items = new LinkedHashMap<>();
        final List<String> itemColors;

        Gatherer(List<String> itemColors) {
            this.itemColors = itemColors;
        }

        void add(Layer layer) {
            layer.conditions().forEach(this::add);
            layer.swaps().forEach(swap -> add(swap.when()));
            ItemCondition worn = layer.wornItem();
            if (layer.usesItemPalette() && worn != null && !itemColors.isEmpty()) {
                for (Item item : worn.named()) {
                    Answers colors =
                            answers(asked(item), Trait.of(Kind.ITEM_COLOR).about(item));
                    if (colors.words.isEmpty()) {
                        colors.words.addAll(itemColors);
                    }
                }
            }
        }

        void add(Condition condition) {
            if (condition instanceof TraitRequirement requirement) {
                answers(traits, requirement.trait()).add(requirement);
            } else if (condition instanceof ItemCondition worn) {
                for (Item item : worn.named()) {
                    Map<Trait, Answers> asked = asked(item);
                    worn.tests().forEach(test -> answers(asked, test.trait().about(item))
                            .add(test));
                }
            }
        }

        private Map<Trait, Answers> asked(Item item) {
            return items.computeIfAbsent(item, unused -> new LinkedHashMap<>());
        }

        private static Answers answers(Map<Trait, Answers> asked, Trait trait) {
            return asked.computeIfAbsent(trait, unused -> new Answers());
        }
    }

    /** The words that conditions name for one trait, or the numbers at which their answers change. */
    private static final class Answers {
        final Set<String> words = new LinkedHashSet<>();
        final TreeSet<Integer> starts = new TreeSet<>(Set.of(0));
        int parts;

        void add(TraitRequirement requirement) {
            words.addAll(requirement.values());
            if (requirement.trait().kind() == Kind.RANDOM_PART) {
                int count = ExpandedToken.of(requirement.token()).numberOr(3, requirement.max());
                parts = Math.max(parts, Math.min(count, MOST_RANDOM_PARTS));
            } else if (requirement.isRange()) {
                starts.add(Math.max(0, requirement.min()));
                if (requirement.max() < Integer.MAX_VALUE) {
                    starts.add(Math.max(0, requirement.max() + 1));
                }
            }
        }

        List<TraitChoice.Option> options(Kind kind) {
            if (kind.isYesOrNo()) {
                return named(Stream.of(Trait.NO, Trait.YES));
            }
            return switch (kind) {
                case AGE -> named(Stream.of(Trait.ADULT, Trait.CHILD, Trait.BABY));
                case RANDOM_PART ->
                    named(IntStream.rangeClosed(1, Math.max(1, parts)).mapToObj(String::valueOf));
                case ITEM_QUALITY -> named(IntStream.rangeClosed(0, 5).mapToObj(String::valueOf));
                case CASTE, TISSUE_COLOR -> named(words.stream());
                default -> words.isEmpty() ? bands() : named(Stream.concat(Stream.of(kind.usual()), words.stream()));
            };
        }

        private static List<TraitChoice.Option> named(Stream<String> values) {
            return values.distinct()
                    .map(value -> new TraitChoice.Option(value, value))
                    .toList();
        }

        private List<TraitChoice.Option> bands() {
            List<TraitChoice.Option> options = new ArrayList<>();
            for (int start : starts) {
                Integer next = starts.higher(start);
                String end = next == null ? " or more" : next == start + 1 ? "" : " to " + (next - 1);
                options.add(new TraitChoice.Option(String.valueOf(start), start + end));
            }
            return options;
        }
    }
}
