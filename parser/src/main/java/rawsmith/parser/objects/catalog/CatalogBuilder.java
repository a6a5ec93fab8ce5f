package rawsmith.parser.objects.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** Reads the blocks of a workspace in the game's order, and applies each definition, SELECT and CUT. */
final class CatalogBuilder {
    /** An object while patches may still be appended to it. */
    static final class PendingObject {
        final String kind;
        final String id;
        final @Nullable Scope scope;
        final List<Block> blocks = new ArrayList<>(1);
        boolean inForce;
        /** Whether its author has switched its file off, so that nothing in it is a problem. */
        boolean switchedOff;

        PendingObject(String kind, Block first, @Nullable Scope scope) {
            this.kind = kind;
            this.id = first.id();
            this.scope = scope;
            blocks.add(first);
        }
    }

    record Result(List<PendingObject> drafts, List<Catalog.Cut> cuts, BundledIds bundled, List<Finding> findings) {}

    private final Workspace workspace;
    private final Map<String, Map<String, PendingObject>> inForce = new HashMap<>();
    private final List<PendingObject> drafts = new ArrayList<>();
    private final List<Catalog.Cut> cuts = new ArrayList<>();
    private final List<Block> patchesOfNothing = new ArrayList<>();
    private final BundledIds bundled;
    private final DuplicateObjectCheck duplicates;

    CatalogBuilder(Workspace workspace) {
        this.workspace = workspace;
        this.bundled = new BundledIds(workspace);
        this.duplicates = new DuplicateObjectCheck(workspace);
    }

    Result load(Map<Path, FileOutline> outlines) {
        List<Block> skipped = new ArrayList<>();
        for (Mod mod : workspace.mods()) {
            for (FileOutline outline : inReadingOrder(mod, outlines)) {
                if (outline.isSwitchedOff()) {
                    outline.blocks().forEach(block -> add(block.kind(), block).switchedOff = true);
                    continue;
                } else if (outline.typeByName() == null || outline.deadObjectToken() != null) {
                    skipped.addAll(outline.blocks());
                    continue;
                }
                for (Block block : outline.blocks()) {
                    apply(block, mod);
                }
            }
        }
        for (Block block : skipped) {
            addSkipped(block);
        }
        List<Finding> findings = new ArrayList<>(duplicates.findings());
        PatchWithoutTargetCheck patches = new PatchWithoutTargetCheck(workspace, cuts, this::idsOf);
        for (Block patch : patchesOfNothing) {
            PendingObject later = find(patch.kind(), patch.id());
            patches.check(patch, later == null ? null : later.blocks.get(0), findings::add);
        }
        return new Result(drafts, List.copyOf(cuts), bundled, List.copyOf(findings));
    }

    // Types load in a fixed order, and the files of one type by their header line.
    static List<FileOutline> inReadingOrder(Mod mod, Map<Path, FileOutline> outlines) {
        Map<String, FileOutline> sorted = new TreeMap<>();
        for (RawFile file : mod.files()) {
            FileOutline outline = outlines.get(file.path());
            FileType type = outline == null ? null : outline.type();
            if (outline != null && type != null) {

                sorted.put((char) ('A' + type.order()) + outline.header() + '\n' + file.relativePath(), outline);
            }
        }
        return new ArrayList<>(sorted.values());
    }

    private void apply(Block block, Mod mod) {
        TokenSpec.Role role = block.role();
        if (role == TokenSpec.Role.DEFINES) {
            define(block, mod);
        } else if (role == TokenSpec.Role.SELECTS) {
            select(block);
        } else if (role == TokenSpec.Role.CUTS) {
            cut(block);
        } else {
            add(block.kind(), block);
        }
    }

    private void define(Block block, Mod mod) {
        PendingObject draft = add(block.kind(), block);
        if (draft.id.isEmpty()) {
            return;
        }
        PendingObject first = ofKind(draft.kind).putIfAbsent(draft.id, draft);
        draft.inForce = first == null;
        if (first != null) {
            duplicates.add(first.blocks.get(0), block);
        } else if (!workspace.version().isBefore(GameVersion.V50)
                && !mod.isVanilla()
                && bundled.kindOf(draft.kind, draft.id) != null) {
            duplicates.addOfVanilla(block);
        }
    }

    private void select(Block block) {
        PendingObject target = find(block.kind(), block.id());
        if (target != null) {
            target.blocks.add(block);
            return;
        }
        String bundledKind = bundled.kindOf(block.kind(), block.id());
        add(bundledKind != null ? bundledKind : block.kind(), block);
        if (bundledKind == null) {
            patchesOfNothing.add(block);
        }
    }

    private void cut(Block block) {
        add(block.kind(), block);
        PendingObject target = find(block.kind(), block.id());
        String bundledKind = bundled.kindOf(block.kind(), block.id());
        if (target != null) {
            target.inForce = false;
            ofKind(target.kind).remove(target.id);
            cuts.add(new Catalog.Cut(block.head(), target.kind, target.id));
        }
        if (bundledKind != null) {
            bundled.cut(bundledKind, block.id());
        } else if (target == null) {
            patchesOfNothing.add(block);
        }
    }

    // The game never reads these. Their new IDs still count, so that the file's name is the only complaint.
    private void addSkipped(Block block) {
        PendingObject draft = add(block.kind(), block);
        draft.inForce =
                block.role() == TokenSpec.Role.DEFINES && ofKind(draft.kind).putIfAbsent(draft.id, draft) == null;
    }

    private List<String> idsOf(String kindOrGroup) {
        List<String> ids = new ArrayList<>();
        for (String kind : Schema.get().kindsIn(kindOrGroup)) {
            ids.addAll(ofKind(kind).keySet());
            ids.addAll(bundled.ids(kind));
        }
        return ids;
    }

    private PendingObject add(String kind, Block block) {
        TokenSpec opener = block.role() == TokenSpec.Role.SELECTS
                ? block.fileType().scope().token(kind)
                : block.opener();
        PendingObject draft = new PendingObject(kind, block, opener == null ? null : opener.opens());
        drafts.add(draft);
        return draft;
    }

    private @Nullable PendingObject find(String kindOrGroup, String id) {
        for (String kind : Schema.get().kindsIn(kindOrGroup)) {
            PendingObject found = ofKind(kind).get(id);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private Map<String, PendingObject> ofKind(String kind) {
        return inForce.computeIfAbsent(kind, unused -> new HashMap<>());
    }
}
