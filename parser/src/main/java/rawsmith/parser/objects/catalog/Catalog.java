package rawsmith.parser.objects.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ParallelJobs;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** The objects of a workspace after every definition, SELECT and CUT has been applied in load order. Immutable. */
public final class Catalog {
    /** An object that a CUT removed. */
    public record Cut(Token token, String kind, String id) {}

    private final Workspace workspace;
    private final Map<Path, FileOutline> outlines;
    private final List<RawObject> objects;
    private final IdIndex index;

    private Catalog(Workspace workspace, Map<Path, FileOutline> outlines, @Nullable Catalog previous) {
        this.workspace = workspace;
        this.outlines = outlines;
        if (previous != null && hasTheOpenersOf(previous, workspace, outlines)) {
            index = previous.index;
            objects = previous.withBlocksOf(outlines);
            return;
        }
        CatalogBuilder.Result built = new CatalogBuilder(workspace).load(outlines);
        index = new IdIndex(built, workspace);
        objects = new ArrayList<>(built.drafts().size());
        for (CatalogBuilder.PendingObject draft : built.drafts()) {
            int before = previous == null
                    ? -1
                    : previous.index.positionOf(draft.blocks.get(0).head());
            RawObject old = previous == null || before < 0 ? null : previous.objects.get(before);
            objects.add(
                    old != null && old.kind().equals(draft.kind) && old.blocks().equals(draft.blocks)
                            ? old
                            : new RawObject(draft.kind, draft.id, draft.scope, draft.blocks));
        }
    }

    private static boolean hasTheOpenersOf(Catalog previous, Workspace workspace, Map<Path, FileOutline> outlines) {
        boolean same = workspace.hasTheFilesOf(previous.workspace);
        for (Map.Entry<Path, FileOutline> file : outlines.entrySet()) {
            same = same && file.getValue().hasTheOpenersOf(previous.outline(file.getKey()));
        }
        return same;
    }

    /** These objects, with each block that has changed replaced by its new version. */
    private List<RawObject> withBlocksOf(Map<Path, FileOutline> newOutlines) {
        List<RawObject> changed = new ArrayList<>(objects);
        newOutlines.forEach((path, outline) -> {
            List<Block> before = outline(path).blocks();
            for (int i = 0; !outline.equals(outline(path)) && i < before.size(); i++) {
                Block now = outline.blocks().get(i);
                if (!now.equals(before.get(i))) {
                    int position = index.positionOf(now.head());
                    RawObject old = changed.get(position);
                    List<Block> blocks = new ArrayList<>(old.blocks());
                    blocks.set(blocks.indexOf(before.get(i)), now);
                    changed.set(position, new RawObject(old.kind(), old.id(), old.scope(), blocks));
                }
            }
        });
        return changed;
    }

    public IdIndex index() {
        return index;
    }

    /** Catalogues a workspace, keeping the objects of an earlier catalog whose text has not changed. */
    public static Catalog of(Workspace workspace, @Nullable Catalog previous) {
        Map<Path, FileOutline> outlines = new ConcurrentHashMap<>();
        List<Runnable> jobs = new ArrayList<>();
        for (Mod mod : workspace.mods()) {
            for (RawFile file : mod.files()) {
                FileOutline earlier = previous == null ? null : previous.outlines.get(file.path());
                if (earlier != null && earlier.tree().equals(file.tree())) {
                    outlines.put(file.path(), earlier);
                } else {
                    jobs.add(() -> outlines.put(file.path(), FileOutline.of(file.tree(), earlier)));
                }
            }
        }
        ParallelJobs.runAll(jobs, done -> {});
        return new Catalog(workspace, outlines, previous);
    }

    /** Every object in load order, with those that are cut, defined twice or have no ID. */
    public List<RawObject> objects() {
        return Collections.unmodifiableList(objects);
    }

    /** The definition in force. The kind may be a group, such as ITEM. */
    public @Nullable RawObject find(String kind, String id) {
        int position = index.find(kind, id);
        return position < 0 ? null : objects.get(position);
    }

    /** The definitions in force of a kind or group, in load order within each kind. */
    public List<RawObject> defined(String kind) {
        List<RawObject> all = new ArrayList<>();
        for (String member : Schema.get().kindsIn(kind)) {
            for (int position : index.inForce.getOrDefault(member, Map.of()).values()) {
                all.add(objects.get(position));
            }
        }
        return all;
    }

    /** The kinds that have a definition in force. */
    public Set<String> kinds() {
        return Collections.unmodifiableSet(index.inForce.keySet());
    }

    /** Whether it is the definition that its kind and ID lead to. */
    public boolean isInForce(RawObject object) {
        return object.equals(find(object.kind(), object.id()));
    }

    /** Whether the ID is defined, or is in the bundled list that stands in for a game that is not loaded. */
    public boolean knows(String kind, String id) {
        return index.knows(kind, id);
    }

    /** Every ID that {@link #knows}. */
    public Set<String> ids(String kind) {
        return index.ids(kind);
    }

    public List<Cut> cuts() {
        return index.cuts;
    }

    /** The cuts of that ID, whatever their kind. */
    public List<Cut> cutsOf(String id) {
        return index.cutsById.getOrDefault(id, List.of());
    }

    /** The outline of a file of this workspace. */
    public FileOutline outline(Path file) {
        return Objects.requireNonNull(outlines.get(file), "not in the workspace");
    }

    /** The outline of that very tree; null if the file is not loaded, or has been edited since. */
    public @Nullable FileOutline outlineOf(SyntaxTree tree) {
        FileOutline outline = outlines.get(tree.file());
        return outline != null && outline.tree().equals(tree) ? outline : null;
    }

    /** The blocks of a mod, in the order in which the game reads them. A loose file counts whatever it is called. */
    public List<Block> blocksOf(Mod mod) {
        List<Block> blocks = new ArrayList<>();
        for (FileOutline outline : CatalogBuilder.inReadingOrder(mod, outlines)) {
            if (!outline.isSwitchedOff()
                    && outline.deadObjectToken() == null
                    && (outline.typeByName() != null || mod.layout() == Mod.Layout.FLAT)) {
                blocks.addAll(outline.blocks());
            }
        }
        return blocks;
    }

    public RawObject objectOf(Block block) {
        return objects.get(index.positionOf(block.head()));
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
        return index.findings;
    }
}
