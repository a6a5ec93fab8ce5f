package rawsmith.app.features.studio.map;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;

/** Keeps the map's stamps in the settings of the open workspace. */
final class StampKeeper {
    static final String KEY = "map.stamps";
    static final String DAMAGED_KEY = "map.stamps.damaged";

    private final Consumer<String> warn;

    /** Null while there is nowhere to keep them. */
    private @Nullable Settings settings;

    StampKeeper(Consumer<String> warn) {
        this.warn = warn;
    }

    /** Turns to another workspace, or to none, and gives its stamps. What cannot be read is never overwritten. */
    StoredMap open(@Nullable Settings workspace) {
        settings = workspace;
        if (workspace == null) {
            return StoredMap.EMPTY;
        }
        List<String> lines = workspace.get(KEY, List.<String>of());
        if (StoredMap.isNewer(lines)) {
            settings = null;
            warn.accept(
                    "The map's stamps were stored by a newer Rawsmith, and are left as they are. What you stamp now will not be kept.");
            return StoredMap.EMPTY;
        }
        try {
            return StoredMap.read(lines);
        } catch (IOException damage) {
            workspace.put(DAMAGED_KEY, lines);
            workspace.remove(KEY);
            warn.accept("The map's stamps cannot be read: " + damage.getMessage()
                    + ". They are set aside in this workspace's settings, as " + DAMAGED_KEY + ".");
            return StoredMap.EMPTY;
        }
    }

    void keep(StoredMap map) {
        if (settings != null) {
            settings.put(KEY, map.lines());
        }
    }
}
