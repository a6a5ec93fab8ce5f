package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.ItemMaterials;
import rawsmith.parser.objects.graphics.layer.LayerSetOptions;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitChoice;

/** Dresses an individual at random from a civilization's wardrobe, as a civilian or as a soldier. */
final class Outfitter {
    /** Chances, in percent. */
    private static final int SOLDIER = 30;

    private static final int ARMED_CIVILIAN = 20;
    private static final int EXTRA_GARMENT = 35;

    /** Somebody is always dressed in these. */
    private static final Set<String> BASICS = Set.of("ARMOR", "PANTS", "SHOES");

    private static final Map<String, Integer> WEIGHTS = Map.of("RARE", 1, "UNCOMMON", 3);
    private static final int COMMON_WEIGHT = 9;
    private static final String FORCED = "FORCED";

    private final LayerSetOptions options;
    private final Collection<ItemMaterial> materials;
    private final Random random;
    private Individual dressed;

    Outfitter(LayerSetOptions options, Collection<ItemMaterial> materials, Individual bare, Random random) {
        this.options = options;
        this.materials = materials;
        this.random = random;
        this.dressed = bare;
    }

    Individual dress(Wardrobe wardrobe) {
        boolean adult = dressed.get(Trait.AGE).equals(Trait.ADULT);
        boolean soldier = adult && happens(SOLDIER);
        for (String type : List.of("ARMOR", "PANTS", "SHOES", "GLOVES", "HELM")) {
            Map<String, List<Wardrobe.Entry>> layers = wardrobe.entries().stream()
                    .filter(entry -> entry.type().equals(type) && (soldier || !entry.armor()))
                    .collect(Collectors.groupingBy(
                            entry -> entry.layer() + entry.armor(), LinkedHashMap::new, Collectors.toList()));
            boolean needed = BASICS.contains(type);
            List<List<Wardrobe.Entry>> shuffled = new ArrayList<>(layers.values());
            Collections.shuffle(shuffled, random);
            for (List<Wardrobe.Entry> layer : shuffled) {
                List<Wardrobe.Entry> forced = layer.stream()
                        .filter(entry -> entry.rarity().equals(FORCED))
                        .toList();
                if (needed || layer.get(0).armor() || happens(forced.isEmpty() ? EXTRA_GARMENT : 2 * EXTRA_GARMENT)) {
                    Wardrobe.Entry entry = weighted(layer);
                    putOn(placesOf(entry), entry.armor());
                    needed &= placesOf(entry).isEmpty();
                }
            }
        }
        String hand = soldier || (adult && happens(ARMED_CIVILIAN)) ? hold(wardrobe, "WEAPON", "") : "";
        if (soldier) {
            hold(wardrobe, "SHIELD", hand);
        }
        return dressed;
    }

    /** Gives the place that it went to, or the empty string. */
    private String hold(Wardrobe wardrobe, String type, String fullHand) {
        List<Wardrobe.Entry> entries = wardrobe.entries().stream()
                .filter(entry -> entry.type().equals(type))
                .toList();
        if (entries.isEmpty()) {
            return "";
        }
        Wardrobe.Entry entry = weighted(entries);
        List<Item> free = placesOf(entry).stream()
                .filter(item -> !item.place().equals(fullHand))
                .limit(1)
                .toList();
        putOn(free, true);
        return free.isEmpty() ? "" : free.get(0).place();
    }

    /** The set's items that stand for an entry, one for each place, so that both feet get a shoe. */
    private List<Item> placesOf(Wardrobe.Entry entry) {
        Map<String, Item> places = new LinkedHashMap<>();
        for (Item item : options.items().keySet()) {
            if (item.type().equals(entry.type()) && !item.place().equals(Item.HAULED)) {
                if (item.id().equals(entry.id())) {
                    places.put(item.place(), item);
                } else if (item.id().equals(Item.ANY)) {
                    places.putIfAbsent(item.place(), item);
                }
            }
        }
        return List.copyOf(places.values());
    }

    /** A pair is made alike. */
    private void putOn(List<Item> items, boolean metal) {
        long seed = random.nextLong();
        for (Item item : items) {
            Random same = new Random(seed);
            List<ItemMaterial> fitting = materials.stream()
                    .filter(material -> metal ? material.isMetal() : isForClothes(material))
                    .toList();
            dressed = dressed.with(item, true);
            if (!fitting.isEmpty()) {
                dressed = fitting.get(same.nextInt(fitting.size())).appliedTo(dressed, item);
            }
            for (TraitChoice choice : options.items().getOrDefault(item, List.of())) {
                Trait.Kind kind = choice.trait().kind();
                // Clothes are dyed, so they take any colour.
                if (kind == Trait.Kind.ITEM_QUALITY
                        || (kind == Trait.Kind.ITEM_COLOR && (!metal || fitting.isEmpty()))
                        || (kind == Trait.Kind.ITEM_DYE && !metal)
                        || (kind == Trait.Kind.ITEM_MATERIAL && fitting.isEmpty())) {
                    dressed = dressed.with(
                            choice.trait(),
                            choice.options()
                                    .get(same.nextInt(choice.options().size()))
                                    .value());
                }
            }
        }
    }

    private static boolean isForClothes(ItemMaterial material) {
        return material.conditionValue().equals("ANY_LEATHER_MATERIAL")
                || ItemMaterials.isA(material.conditionValue(), "WOVEN_ITEM");
    }

    private Wardrobe.Entry weighted(List<Wardrobe.Entry> entries) {
        List<Wardrobe.Entry> lots = entries.stream()
                .flatMap(entry ->
                        Collections.nCopies(WEIGHTS.getOrDefault(entry.rarity(), COMMON_WEIGHT), entry).stream())
                .toList();
        return lots.get(random.nextInt(lots.size()));
    }

    private boolean happens(int percent) {
        return random.nextInt(100) < percent;
    }
}
