package rawsmith.parser.objects.graphics.sprite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/**
 * The tile pages, palettes and templates of a workspace. Their IDs are shared by all mods and the game takes the first
 * definition. But a mod that defines an ID again is written against its own, so within that mod its own counts.
 */
public final class SharedDefinitions {
    public static final String PAGE = "TILE_PAGE";
    public static final String PALETTE = "PALETTE";
    public static final String TEMPLATE = "LAYER_SET_TEMPLATE";

    private final Workspace workspace;
    private final Map<String, Map<String, List<RawObject>>> byKind =
            Map.of(PAGE, new LinkedHashMap<>(), PALETTE, new LinkedHashMap<>(), TEMPLATE, new LinkedHashMap<>());

    public SharedDefinitions(Workspace workspace, Catalog catalog) {
        this.workspace = workspace;
        for (RawObject object : catalog.objects()) {
            Map<String, List<RawObject>> byId = byKind.get(object.kind());
            if (byId != null) {
                List<RawObject> same = byId.get(object.id());
                if (same == null) {
                    same = new ArrayList<>(1);
                    byId.put(object.id(), same);
                }
                same.add(object);
            }
        }
    }

    /** The definition that a token means by an ID, or null. */
    public @Nullable RawObject find(String kind, String id, Token user) {
        List<RawObject> same = ofKind(kind).get(id);
        if (same == null) {
            return null;
        }
        if (same.size() > 1) {
            Path root = workspace.modOf(user).root();
            for (RawObject object : same) {
                if (workspace.modOf(object.head()).root().equals(root)) {
                    return object;
                }
            }
        }
        return same.get(0);
    }

    /** Every definition of a kind, repeated ones included. */
    public List<RawObject> all(String kind) {
        List<RawObject> all = new ArrayList<>();
        for (List<RawObject> same : ofKind(kind).values()) {
            all.addAll(same);
        }
        return all;
    }

    private Map<String, List<RawObject>> ofKind(String kind) {
        return Objects.requireNonNull(byKind.get(kind), kind);
    }
}
