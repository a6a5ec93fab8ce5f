package rawsmith.parser.objects.graphics.layer;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Guesses from their IDs which items look alike, as ITEM_WEAPON_AXE_TRAINING and ITEM_WEAPON_AXE_BATTLE do. */
public final class ItemLikeness {
    private ItemLikeness() {}

    /** The first of those that have most words in common with the ID; null if there are none to choose from. */
    public static @Nullable Item nearest(String id, Collection<Item> others) {
        Item best = null;
        int most = -1;
        for (Item other : others) {
            int shared = between(id, other.id());
            if (shared > most) {
                best = other;
                most = shared;
            }
        }
        return best;
    }

    /** Higher for IDs that are more alike. */
    public static int between(String id, String other) {
        String padded = "_" + other + "_";
        int shared = 0;
        for (String word : id.split("_", -1)) {
            shared += padded.contains("_" + word + "_") ? 1 : 0;
        }
        return shared;
    }
}
