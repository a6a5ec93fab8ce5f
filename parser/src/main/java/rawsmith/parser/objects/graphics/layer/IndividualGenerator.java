package rawsmith.parser.objects.graphics.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import rawsmith.parser.objects.graphics.layer.Trait.Kind;

/** The individuals that a layer set can draw: a typical one, and possible ones at random. */
public final class IndividualGenerator {
    /** Chances, in percent. Most creatures are whole, alive and partly dressed. */
    private static final int RARE = 1;

    private static final int UNCOMMON = 12;
    private static final int SLOT_FILLED = 55;
    private static final int SLOT_FILLED_AGAIN = 25;
    private static final int MATERIAL_NAMED = 60;

    private final LayerSetOptions options;
    private final VisibleAnatomy anatomy;

    public IndividualGenerator(LayerSetOptions options, VisibleAnatomy anatomy) {
        this.options = options;
        this.anatomy = anatomy;
    }

    /** The castes to choose from: the creature's, or failing that the ones that conditions name. */
    public List<String> castes() {
        if (!anatomy.castes().isEmpty()) {
            return anatomy.castes();
        }
        return options.traits().stream()
                .filter(choice -> choice.trait().equals(Trait.CASTE))
                .flatMap(choice -> values(choice).stream())
                .toList();
    }

    /** The individual described, with a caste, tissues and colours that suit it where the description is silent. */
    public Individual complete(Individual described) {
        String caste = described
                .traits()
                .getOrDefault(Trait.CASTE, castes().stream().findFirst().orElse(Trait.NONE));
        Map<Trait, String> traits = new HashMap<>(Map.of(Trait.CASTE, caste));
        for (TraitChoice choice : options.traits()) {
            Trait trait = choice.trait();
            if (trait.kind() == Kind.TISSUE_PRESENT && anatomy.lacks(caste, trait)) {
                traits.put(trait, Trait.NO);
            } else if (trait.kind() == Kind.PART_MISSING && anatomy.lacksPart(caste, trait)) {
                // A part that it never had is neither present nor lost.
                traits.put(trait, Trait.NONE);
            } else if (trait.kind() == Kind.TISSUE_COLOR) {
                traits.put(trait, colors(caste, choice).get(0));
            }
        }
        return described.over(new Individual(traits, List.of()));
    }

    /** The question with a caste's own colours among its answers, if it is about a tissue's colour. */
    public TraitChoice widened(TraitChoice choice, String caste) {
        if (choice.trait().kind() != Kind.TISSUE_COLOR) {
            return choice;
        }
        return TraitChoice.among(
                choice.trait(),
                Stream.concat(colors(caste, choice).stream(), values(choice).stream())
                        .toList());
    }

    /** How many values a random part has. */
    public int partCount(Trait part) {
        return choiceOf(part).map(choice -> choice.options().size()).orElse(1);
    }

    /** The colours that a caste's tissue can have, then those that only conditions name. */
    public List<String> colorsOf(String caste, Trait tissue) {
        return choiceOf(tissue).map(choice -> values(widened(choice, caste))).orElse(List.of());
    }

    private Optional<TraitChoice> choiceOf(Trait trait) {
        return options.traits().stream()
                .filter(choice -> choice.trait().equals(trait))
                .findFirst();
    }

    /** A possible individual that has the fixed traits, in clothes picked from all that the set names. */
    public Individual random(Individual fixed, Random random) {
        Map<Trait, String> traits = new HashMap<>(randomBody(fixed, random).traits());
        List<Item> items = outfit(random);
        for (Item item : items) {
            options.items().getOrDefault(item, List.of()).forEach(choice -> roll(choice, traits, random));
        }
        return new Individual(traits, items);
    }

    /** A possible individual that has the fixed traits, and wears nothing. */
    public Individual randomBody(Individual fixed, Random random) {
        List<String> castes = castes().isEmpty() ? List.of(Trait.NONE) : castes();
        String caste = fixed.traits().getOrDefault(Trait.CASTE, pick(castes, random));
        Map<Trait, String> traits = new HashMap<>(Map.of(Trait.CASTE, caste));
        // Tissues with one range of colours, such as hair and beard, share one colour.
        Map<List<String>, String> shades = new HashMap<>();
        for (TraitChoice choice : options.traits()) {
            switch (choice.trait().kind()) {
                case CASTE, TISSUE_PRESENT -> {}
                case TISSUE_COLOR ->
                    traits.put(
                            choice.trait(),
                            shades.computeIfAbsent(colors(caste, choice), colors -> pick(colors, random)));
                case PART_MISSING, PART_SCARRED -> {
                    if (!anatomy.lacksPart(caste, choice.trait())) {
                        roll(choice, traits, random);
                    }
                }
                default -> roll(choice, traits, random);
            }
        }

        traits.putAll(fixed.traits());
        if (!traits.getOrDefault(Trait.AGE, Trait.ADULT).equals(Trait.ADULT)
                || Trait.CHILD.equals(traits.get(Trait.PROFESSION))) {
            traits.remove(Trait.PROFESSION);
        }
        return complete(new Individual(traits, List.of()));
    }

    private List<Item> outfit(Random random) {
        Set<Item> items = new LinkedHashSet<>();
        Set<String> fullHands = new HashSet<>();
        List<List<Item>> slots = new ArrayList<>(options.slots().values());
        Collections.shuffle(slots, random);
        for (List<Item> slot : slots) {
            Item item = pick(slot, random);
            boolean held = item.isAt("ANY_HELD");
            if (happens(held ? SLOT_FILLED_AGAIN : SLOT_FILLED, random) && (!held || fullHands.add(item.place()))) {
                items.add(item);
                if (!held && happens(SLOT_FILLED_AGAIN, random)) {
                    items.add(pick(slot, random));
                }
            }
        }
        return List.copyOf(items);
    }

    private static void roll(TraitChoice choice, Map<Trait, String> traits, Random random) {
        int chance =
                switch (choice.trait().kind()) {
                    case GHOST, SYNDROME, PART_MISSING, ITEM_ARTIFACT -> RARE;
                    case PART_SCARRED, ITEM_FLAG, ITEM_DYE, AGE -> UNCOMMON;
                    case ITEM_MATERIAL -> MATERIAL_NAMED;
                    default -> 100;
                };
        if (happens(chance, random)) {
            traits.put(choice.trait(), choice.trait().kind().isYesOrNo() ? Trait.YES : pick(values(choice), random));
        }
    }

    private List<String> colors(String caste, TraitChoice choice) {
        List<String> own = anatomy.colors(caste, choice.trait());
        return own.isEmpty() ? values(choice) : own;
    }

    private static List<String> values(TraitChoice choice) {
        return choice.options().stream().map(TraitChoice.Option::value).toList();
    }

    private static boolean happens(int percent, Random random) {
        return random.nextInt(100) < percent;
    }

    private static <T> T pick(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
