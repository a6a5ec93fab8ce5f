package rawsmith.parser.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.schema.Schema;
import rawsmith.parser.syntax.Token;
import rawsmith.parser.workspace.Mod;
import rawsmith.parser.workspace.RawFile;
import rawsmith.parser.workspace.Workspace;

/** The objects of a workspace after every definition, SELECT and CUT has been applied in load order. Immutable. */
public final class Catalog {
    /** An object that a CUT removed. */
    public record Cut(Token token, String kind, String id) {}

    private final Workspace workspace;
    private final Map<Path, FileOutline> outlines;
    private final List<RawObject> objects = new ArrayList<>();
    private final Map<String, Map<String, RawObject>> defined = new HashMap<>();
    private final Map<Block, RawObject> byBlock = new HashMap<>();
    private final Map<String, List<Cut>> cutsById = new HashMap<>();
    private final CatalogBuilder.Result built;

    private Catalog(Workspace workspace, Map<Path, FileOutline> outlines, @Nullable Catalog previous) {
        this.workspace = workspace;
        this.outlines = outlines;
        this.built = new CatalogBuilder(workspace).load(outlines);
        for (Cut cut : built.cuts()) {
            cutsById.computeIfAbsent(cut.id, id -> new ArrayList<>()).add(cut);
        }
        for (CatalogBuilder.Draft draft : built.drafts()) {
            RawObject old = previous == null ? null : previous.byBlock.get(draft.blocks.get(0));
            RawObject object =
                    old != null && old.kind().equals(draft.kind) && old.blocks().equals(draft.blocks)
                            ? old
                            : new RawObject(draft.kind, draft.id, draft.scope, draft.blocks);
            objects.add(object);
            for (Block block : draft.blocks) {
                byBlock.put(block, object);
            }
            if (draft.inForce) {
                defined.computeIfAbsent(draft.kind, kind -> new LinkedHashMap<>())
                        .put(draft.id, object);
            }
        }
    }

    /** Catalogues a workspace, keeping the objects of an earlier catalog whose text has not changed. */
    public static Catalog of(Workspace workspace, @Nullable Catalog previous) {
        Map<Path, FileOutline> outlines = new HashMap<>();
        for (Mod mod : workspace.mods()) {
            for (RawFile file : mod.files()) {
                outlines.put(
                        file.path(),
                        FileOutline.of(file.tree(), previous == null ? null : previous.outlines.get(file.path())));
            }
        }
        return new Catalog(workspace, outlines, previous);
    }

    /** Every object in load order, with those that are cut, defined twice or have no ID. */
    public List<RawObject> objects() {
        return Collections.unmodifiableList(objects);
    }

    /** The definition in force. The kind may be a group, such as ITEM. */
    public @Nullable RawObject find(String kind, String id) {
        Map<String, RawObject> ofKind = defined.get(kind);
        if (ofKind != null) {
            return ofKind.get(id);
        }
        for (String member : Schema.get().kindsIn(kind)) {
            RawObject found = defined.getOrDefault(member, Map.of()).get(id);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The definitions in force of a kind or group, in load order within each kind. */
    public List<RawObject> defined(String kind) {
        List<RawObject> all = new ArrayList<>();
        for (String member : Schema.get().kindsIn(kind)) {
            all.addAll(defined.getOrDefault(member, Map.of()).values());
        }
        return all;
    }

    /** The kinds that have a definition in force. */
    public Set<String> kinds() {
        return Collections.unmodifiableSet(defined.keySet());
    }

    /** Whether it is the definition that its kind and ID lead to. */
    public boolean isInForce(RawObject object) {
        return object.equals(find(object.kind(), object.id()));
    }

    /** Whether the ID is defined, or is in the bundled list that stands in for a game that is not loaded. */
    public boolean knows(String kind, String id) {
        return find(kind, id) != null || built.bundled().kindOf(kind, id) != null;
    }

    /** Every ID that {@link #knows}. */
    public Set<String> ids(String kind) {
        Set<String> ids = new LinkedHashSet<>();
        for (String member : Schema.get().kindsIn(kind)) {
            ids.addAll(defined.getOrDefault(member, Map.of()).keySet());
            ids.addAll(built.bundled().ids(member));
        }
        return ids;
    }

    public List<Cut> cuts() {
        return built.cuts();
    }

    /** The cuts of that ID, whatever their kind. */
    public List<Cut> cutsOf(String id) {
        return cutsById.getOrDefault(id, List.of());
    }

    /** The outline of a file of this workspace. */
    public FileOutline outline(Path file) {
        return Objects.requireNonNull(outlines.get(file), "not in the workspace");
    }

    public RawObject objectOf(Block block) {
        return Objects.requireNonNull(byBlock.get(block), "not in the catalog");
    }

    /** The object whose text is around an offset; null before the file's first token, or in a file that is not loaded. */
    public @Nullable RawObject objectAt(Path file, int offset) {
        FileOutline outline = outlines.get(file);
        Block block = outline == null ? null : outline.blockAt(offset);
        return block == null ? null : objectOf(block);
    }

    /** The object in whose text a token of this workspace is written. */
    public @Nullable RawObject objectOf(Token token) {
        return objectAt(token.file(), workspace.treeOf(token).span(token).start());
    }

    /** Duplicates, and patches with no target. */
    public List<Finding> findings() {
        return built.findings();
    }
}
