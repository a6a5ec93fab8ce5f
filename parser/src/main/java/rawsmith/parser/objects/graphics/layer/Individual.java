package rawsmith.parser.objects.graphics.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One creature, described as far as layer conditions can tell. What is not said has its kind's usual value. */
public record Individual(Map<Trait, String> traits, List<Item> items) {
    public static final Individual PLAIN = new Individual(Map.of(), List.of());

    public Individual {
        traits = Map.copyOf(traits);
        items = List.copyOf(items);
    }

    public String get(Trait trait) {
        String value = traits.get(trait);
        if (value != null) {
            return value;
        }
        // The game gives babies and children a profession category of their own.
        return trait.kind() == Trait.Kind.PROFESSION && !isAdult()
                ? Trait.CHILD
                : trait.kind().usual();
    }

    public boolean is(Trait trait) {
        return get(trait).equals(Trait.YES);
    }

    boolean isAdult() {
        return get(Trait.AGE).equals(Trait.ADULT);
    }

    public Individual with(Trait trait, String value) {
        Map<Trait, String> changed = new HashMap<>(traits);
        changed.put(trait, value);
        return new Individual(changed, items);
    }

    public Individual with(Item item, boolean worn) {
        List<Item> changed = new ArrayList<>(items);
        changed.remove(item);
        if (worn) {
            changed.add(item);
        }
        return new Individual(traits, changed);
    }

    /** This individual, with what it leaves unsaid taken from another. */
    public Individual over(Individual base) {
        Map<Trait, String> joined = new HashMap<>(base.traits);
        joined.putAll(traits);
        return new Individual(joined, items);
    }

    /** The colour that the standard palette gives an item: its dye if it has one, else its material's. */
    public String colorOf(Item item) {
        String dye = get(Trait.of(Trait.Kind.ITEM_DYE).about(item));
        return dye.equals(Trait.NONE) ? get(Trait.of(Trait.Kind.ITEM_COLOR).about(item)) : dye;
    }
}
