package rawsmith.parser.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.schema.Schema;
import rawsmith.parser.vanilla.VanillaIds;
import rawsmith.parser.workspace.Workspace;

/** The IDs that are taken to exist because the game is not loaded, less those that mods have cut. */
final class BundledIds {
    private final Workspace workspace;
    private final Set<String> cut = new HashSet<>();

    BundledIds(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The kind, within a group, that has the ID; null if none has. */
    @Nullable
    String kindOf(String kindOrGroup, String id) {
        if (workspace.usesBundledIds()) {
            for (String kind : Schema.get().kindsIn(kindOrGroup)) {
                if (VanillaIds.defined(kind, workspace.version()).contains(id) && !cut.contains(kind + ":" + id)) {
                    return kind;
                }
            }
        }
        return null;
    }

    List<String> ids(String kind) {
        List<String> ids =
                new ArrayList<>(workspace.usesBundledIds() ? VanillaIds.defined(kind, workspace.version()) : Set.of());
        ids.removeIf(id -> cut.contains(kind + ":" + id));
        return ids;
    }

    void cut(String kind, String id) {
        cut.add(kind + ":" + id);
    }
}
