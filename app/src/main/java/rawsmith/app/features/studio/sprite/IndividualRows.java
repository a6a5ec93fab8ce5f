package rawsmith.app.features.studio.sprite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rawsmith.parser.objects.graphics.ItemMaterial;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitChoice;

/** Lays out the questions that a layer set asks, under headings, with one individual's answers. */
final class IndividualRows {
    private IndividualRows() {}

    static List<IndividualRow> of(PreparedSprite prepared, Individual individual, Map<String, ItemMaterial> materials) {
        Map<String, List<IndividualRow>> sections = new LinkedHashMap<>();
        for (TraitChoice choice : prepared.questions(individual)) {
            section(sections, heading(choice.trait())).add(row(choice, individual));
        }
        prepared.options().slots().forEach((slot, items) -> section(sections, "Worn and held")
                .add(new IndividualRow.Slot(
                        slot,
                        items,
                        items.stream().filter(individual.items()::contains).toList())));
        for (Item item : individual.items()) {
            List<TraitChoice> choices = prepared.options().items().getOrDefault(item, List.of());
            boolean materialMatters = choices.stream()
                    .map(choice -> choice.trait().kind())
                    .anyMatch(kind -> kind == Trait.Kind.ITEM_COLOR || kind == Trait.Kind.ITEM_MATERIAL);
            if (materialMatters && !materials.isEmpty()) {
                section(sections, item.label() + " on " + item.place()).add(madeOf(item, individual, materials));
            }
            for (TraitChoice choice : choices) {
                section(sections, item.label() + " on " + item.place()).add(row(choice, individual));
            }
        }
        return sections.values().stream().flatMap(List::stream).toList();
    }

    /** A material stops being the answer once its kind or its colour has been changed. */
    private static IndividualRow madeOf(Item item, Individual individual, Map<String, ItemMaterial> materials) {
        ItemMaterial named =
                materials.get(individual.get(Trait.of(Trait.Kind.ITEM_SUBSTANCE).about(item)));
        boolean holds = named != null && named.appliedTo(individual, item).equals(individual);
        return new IndividualRow.MadeOf(item, List.copyOf(materials.values()), holds ? named : null);
    }

    private static List<IndividualRow> section(Map<String, List<IndividualRow>> sections, String heading) {
        return sections.computeIfAbsent(heading, text -> new ArrayList<>(List.of(new IndividualRow.Heading(text))));
    }

    private static String heading(Trait trait) {
        return switch (trait.kind()) {
            case SYNDROME -> "Syndromes";
            case RANDOM_PART -> "Random parts";
            case PART_MISSING, PART_SCARRED, PART_MODIFIER -> "Body part " + trait.owner();
            default -> trait.owner().isEmpty() ? "Individual" : "Tissue " + trait.owner();
        };
    }

    private static IndividualRow row(TraitChoice choice, Individual individual) {
        Trait trait = choice.trait();
        String words = trait.label();
        String label = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        return trait.kind().isYesOrNo()
                ? new IndividualRow.Flag(label, trait, individual.is(trait))
                : new IndividualRow.Pick(label, choice, choice.optionFor(individual.get(trait)));
    }
}
