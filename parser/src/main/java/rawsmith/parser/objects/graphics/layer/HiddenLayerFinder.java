package rawsmith.parser.objects.graphics.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for each layer of a group in turn, an earlier one that holds whenever it does. Each earlier layer is filed
 * under one of its conditions, so a layer is compared with a bounded number of others and the work stays linear.
 */
public final class HiddenLayerFinder {
    private static final int MOST_COMPARED = 48;
    /** A layer with more conditions than this is left alone, as comparing two costs the product of their counts. */
    private static final int MOST_CONDITIONS = 32;

    /** An earlier layer. The next layer mostly differs from it in the same condition as the last did, so that is tried first. */
    private static final class Rival {
        final Layer layer;
        private Condition lastUnmet;
        private int itsSubject;

        Rival(Layer layer) {
            this.layer = layer;
            lastUnmet = layer.conditions().get(0);
            itsSubject = subject(lastUnmet);
        }

        boolean holdsWhenever(List<Condition> given, int[] subjects) {
            boolean met = false;
            for (int i = 0; !met && i < subjects.length; i++) {
                met = subjects[i] == itsSubject && given.get(i).implies(lastUnmet);
            }
            for (int i = 0; met && i < layer.conditions().size(); i++) {
                lastUnmet = layer.conditions().get(i);
                itsSubject = subject(lastUnmet);
                met = implyOne(given, lastUnmet);
            }
            return met;
        }
    }

    private final Map<Integer, List<Rival>> filed = new HashMap<>();
    private @Nullable Layer unconditional;

    /** An earlier layer that always wins over this one, or null. The layer then counts as earlier itself. */
    public @Nullable Layer next(Layer layer) {
        if (unconditional != null
                || layer.sprite() == null
                || layer.conditions().size() > MOST_CONDITIONS) {
            return unconditional;
        }
        if (layer.conditions().isEmpty()) {
            unconditional = layer.understood() ? layer : null;
            return null;
        }
        int[] subjects = new int[layer.conditions().size()];
        for (int i = 0; i < subjects.length; i++) {
            subjects[i] = subject(layer.conditions().get(i));
        }
        List<Rival> emptiest = null;
        for (Condition condition : layer.conditions()) {
            List<Rival> rivals = filedUnder(condition);
            for (int i = 0; i < rivals.size(); i++) {
                if (rivals.get(i).holdsWhenever(layer.conditions(), subjects)) {
                    return rivals.get(i).layer;
                }
            }
            emptiest = emptiest == null || rivals.size() < emptiest.size() ? rivals : emptiest;
        }
        if (layer.understood() && emptiest != null && emptiest.size() < MOST_COMPARED) {
            emptiest.add(new Rival(layer));
        }
        return null;
    }

    private List<Rival> filedUnder(Condition condition) {
        int key = key(condition);
        List<Rival> layers = filed.get(key);
        if (layers == null) {
            layers = new ArrayList<>();
            filed.put(key, layers);
        }
        return layers;
    }

    /** The same for a condition and all those it implies. */
    private static int subject(Condition condition) {
        return condition instanceof ItemCondition item
                ? item.place().hashCode()
                : ((TraitRequirement) condition).trait().hashCode();
    }

    /** The same for a condition and those it implies, unless they list their values in different orders. */
    private static int key(Condition condition) {
        if (condition instanceof TraitRequirement requirement) {
            boolean single = requirement.trait().kind() == Trait.Kind.RANDOM_PART;
            return requirement.trait().hashCode() + (single ? requirement.min() : 0);
        }
        ItemCondition item = (ItemCondition) condition;
        return item.place().hashCode() * 31 + item.ids().get(0).hashCode();
    }

    /** Two conditions of one layer that cannot both hold, the later one last; empty if there are none. */
    public static List<Condition> contradiction(Layer layer) {
        List<Condition> conditions = layer.conditions();
        for (int later = 1; later < Math.min(conditions.size(), MOST_CONDITIONS); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (conditions.get(earlier).excludes(conditions.get(later))) {
                    return List.of(conditions.get(earlier), conditions.get(later));
                }
            }
        }
        return List.of();
    }

    static boolean implyAll(List<? extends Condition> given, List<? extends Condition> wanted) {
        for (int i = 0; i < wanted.size(); i++) {
            if (!implyOne(given, wanted.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean implyOne(List<? extends Condition> given, Condition wanted) {
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).implies(wanted)) {
                return true;
            }
        }
        return false;
    }
}
