package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.LayerSetOptions;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitChoice;

/** Tries every individual that some layers can tell apart, with none of the solver's code, to check its refusals. */
final class Everyone {
    private Everyone() {}

    static Optional<Individual> whoShows(PreparedSprite prepared, LayerGroup group, Layer layer, List<Layer> earlier) {
        List<Layer> layers = new ArrayList<>(earlier);
        layers.add(layer);
        LayerGroup part = new LayerGroup(null, group.conditions(), group.refusal(), 0, 0, layers);
        LayerSet set = new LayerSet(layer.token(), Map.of(), List.of(part), List.of(), List.of(), List.of());
        LayerSetOptions options = LayerSetOptions.of(set, List.of());
        Individual settled = prepared.variant().use().individual();
        List<Individual> everyone = List.of(settled);
        if (!prepared.castes().isEmpty() && !settled.traits().containsKey(Trait.CASTE)) {
            everyone = varied(everyone, TraitChoice.among(Trait.CASTE, prepared.castes()));
        }
        if (!settled.traits().containsKey(Trait.AGE)) {
            everyone = varied(everyone, TraitChoice.among(Trait.AGE, List.of(Trait.ADULT, Trait.CHILD)));
        }
        for (TraitChoice choice : options.traits()) {
            if (!Set.of(Trait.CASTE, Trait.AGE).contains(choice.trait())
                    && !settled.traits().containsKey(choice.trait())) {
                everyone = varied(everyone, choice);
            }
        }
        // Items that these layers always name together behave alike, so one stands for them all.
        Map<List<Boolean>, Item> kinds = new LinkedHashMap<>();
        for (Item item : options.items().keySet()) {
            kinds.putIfAbsent(
                    layers.stream()
                            .flatMap(each -> each.conditions().stream())
                            .map(condition -> condition instanceof ItemCondition worn && worn.names(item))
                            .toList(),
                    item);
        }
        for (Item item : kinds.values()) {
            List<Individual> wearing =
                    everyone.stream().map(one -> one.with(item, true)).toList();
            for (TraitChoice choice : options.items().get(item)) {
                wearing = varied(wearing, choice);
            }
            everyone = Stream.concat(everyone.stream(), wearing.stream()).toList();
        }
        return everyone.stream()
                .filter(one -> set.evaluate(one).get(earlier.size()).isDrawn())
                .filter(one -> canExist(prepared, one))
                .findFirst();
    }

    private static List<Individual> varied(List<Individual> everyone, TraitChoice choice) {
        List<String> values = new ArrayList<>(
                choice.options().stream().map(TraitChoice.Option::value).toList());
        if (choice.trait().kind() == Trait.Kind.TISSUE_COLOR || choice.trait().equals(Trait.PROFESSION)) {
            values.addAll(List.of("SOME_OTHER", Trait.CHILD));
        }
        return everyone.stream()
                .flatMap(one -> values.stream().map(value -> one.with(choice.trait(), value)))
                .toList();
    }

    /** Only the young have the profession CHILD, and nobody has a tissue that the caste lacks. */
    private static boolean canExist(PreparedSprite prepared, Individual one) {
        Individual typical = prepared.complete(Individual.PLAIN.with(Trait.CASTE, one.get(Trait.CASTE)));
        return one.get(Trait.AGE).equals(Trait.ADULT)
                        != one.get(Trait.PROFESSION).equals(Trait.CHILD)
                && one.traits().keySet().stream()
                        .noneMatch(trait ->
                                trait.kind() == Trait.Kind.TISSUE_PRESENT && one.is(trait) && !typical.is(trait));
    }
}
