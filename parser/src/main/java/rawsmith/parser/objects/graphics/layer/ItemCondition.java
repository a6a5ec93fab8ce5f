package rawsmith.parser.objects.graphics.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Token;

/**
 * The individual must have one of some items in a place or, if {@code forbidden}, none of them.
 *
 * @param tests what the item itself must be like
 */
public record ItemCondition(
        Token token, boolean forbidden, String place, String type, List<String> ids, List<TraitRequirement> tests)
        implements Condition {

    /** The first item that the condition names and that passes its tests, or null. */
    public @Nullable Item match(Individual individual) {
        for (Item item : individual.items()) {
            if (names(item) && firstFailure(individual, item) == null) {
                return item;
            }
        }
        return null;
    }

    @Override
    public @Nullable Failure test(Individual individual) {
        Item match = match(individual);
        if (match != null) {
            return forbidden ? new Failure(token, "hidden by " + match.label() + " on " + match.place()) : null;
        }
        if (forbidden) {
            return null;
        }
        for (Item item : individual.items()) {
            if (names(item)) {
                return firstFailure(individual, item);
            }
        }
        String first = new Item(place, type, ids.get(0)).label();
        return new Failure(token, "needs " + first + (ids.size() > 1 ? " or the like" : "") + " on " + place);
    }

    /** One item for each ID that it lists. */
    public List<Item> named() {
        return ids.stream().map(id -> new Item(place, type, id)).toList();
    }

    /** Whether it is about this item, whatever the item is made of. */
    public boolean names(Item item) {
        return item.type().equals(type) && item.isAt(place) && (ids.contains(Item.ANY) || ids.contains(item.id()));
    }

    private @Nullable Failure firstFailure(Individual individual, Item item) {
        for (TraitRequirement test : tests) {
            Failure failure = test.test(individual, test.trait().about(item));
            if (failure != null) {
                return failure;
            }
        }
        return null;
    }

    @Override
    public boolean implies(Condition other) {
        if (!(other instanceof ItemCondition wider) || forbidden != wider.forbidden) {
            return false;
        }
        return forbidden ? covers(wider) : wider.covers(this) && HiddenLayerFinder.implyAll(tests, wider.tests);
    }

    @Override
    public boolean excludes(Condition other) {
        return other instanceof ItemCondition rival
                && forbidden != rival.forbidden
                && (forbidden ? covers(rival) : rival.covers(this));
    }

    private boolean covers(ItemCondition other) {
        return place.equals(other.place)
                && type.equals(other.type)
                && (ids.contains(Item.ANY) || ids.containsAll(other.ids));
    }
}
