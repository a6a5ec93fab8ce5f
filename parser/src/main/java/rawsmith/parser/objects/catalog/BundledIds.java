package rawsmith.parser.objects.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.workspace.Workspace;

/** The IDs that are taken to exist because the game is not loaded, less those that mods have cut or left out. */
final class BundledIds {
    private final boolean inUse;
    private final GameVersion version;
    private final Set<String> leftOutModules;
    private final Set<String> cut = new HashSet<>();

    BundledIds(Workspace workspace) {
        inUse = workspace.usesBundledIds();
        version = workspace.version();
        leftOutModules = workspace.grouping().leftOut();
    }

    /** The kind, within a group, that has the ID; null if none has. */
    @Nullable
    String kindOf(String kindOrGroup, String id) {
        if (inUse) {
            for (String kind : Schema.get().kindsIn(kindOrGroup)) {
                if (VanillaIds.defined(kind, version).contains(id) && !isGone(kind, id)) {
                    return kind;
                }
            }
        }
        return null;
    }

    List<String> ids(String kind) {
        List<String> ids = new ArrayList<>(inUse ? VanillaIds.defined(kind, version) : Set.of());
        ids.removeIf(id -> isGone(kind, id));
        return ids;
    }

    private boolean isGone(String kind, String id) {
        String module = leftOutModules.isEmpty() ? null : VanillaIds.moduleOf(kind, id, version);
        return (module != null && leftOutModules.contains(module)) || cut.contains(kind + ":" + id);
    }

    void cut(String kind, String id) {
        cut.add(kind + ":" + id);
    }
}
