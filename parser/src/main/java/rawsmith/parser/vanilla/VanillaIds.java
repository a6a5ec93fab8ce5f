package rawsmith.parser.vanilla;

import java.util.Set;
import rawsmith.parser.workspace.GameVersion;

/** The IDs of the game's own objects, for when the game is not there to read, and those that it makes as it runs. */
public final class VanillaIds {
    private VanillaIds() {}

    /** The IDs of one kind, such as CREATURE or ITEM_WEAPON, that vanilla defines. */
    public static Set<String> defined(String kind, GameVersion version) {
        return Set.of();
    }

    /** Whether the game may make an object of that kind and ID when it creates a world. */
    public static boolean isGenerated(String kind, String id, GameVersion version) {
        return false;
    }
}
