package rawsmith.parser.objects.scaffold;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.syntax.Token;

/** Starts a SELECT block, through which a mod adds to an object of the game or of an earlier mod. */
public final class Patch {
    private record Selector(FileType type, TokenSpec token) {}

    private Patch() {}

    /** Writes the block, or only leads to it if the mod has one. The catalog and the mod must be the workspace's. */
    public static WorkspaceEdit in(Workspace workspace, Catalog catalog, Mod mod, String kind, String id)
            throws ScaffoldException {
        Selector selector = selectorOf(kind);
        if (workspace.version() == GameVersion.V47) {
            throw new ScaffoldException("Version 0.47 has no patches. Edit the object in the raw folder instead.");
        }
        if (selector == null) {
            throw new ScaffoldException("The game cannot patch objects of the kind " + SignatureText.words(kind)
                    + ". Copy this one under a new ID instead.");
        }
        if (!catalog.knows(kind, id)) {
            throw new ScaffoldException("There is no " + SignatureText.words(kind) + " " + id + " to patch.");
        }
        ModAdditions additions = ModAdditions.ofWritable(mod);
        RawObject target = catalog.find(kind, id);
        if (target != null && loadsAfter(workspace, workspace.modOf(target.head()), mod)) {
            throw new ScaffoldException(
                    id + " comes from " + workspace.modOf(target.head()).id() + ", which loads after " + mod.id()
                            + ". Move that mod up first.");
        }
        Block own = lastBlock(catalog, mod, kind, id);
        if (own != null) {
            Token last = own.tokens().get(own.tokens().size() - 1);
            additions.point(last.file(), workspace.treeOf(last).span(last).end());
        } else {
            // A selected creature may resume with only its last caste selected.
            String text = "[" + selector.token.name() + ":" + id + "]\n"
                    + (kind.equals("CREATURE") ? "\t[SELECT_CASTE:ALL]\n" : "") + "\t";
            additions.append(selector.type, stemOf(mod), text + "\n", text.length());
        }
        return additions.change();
    }

    static String stemOf(Mod mod) {
        return ModAdditions.stemOf(mod) + "_patches";
    }

    static boolean loadsAfter(Workspace workspace, Mod one, Mod other) {
        for (Mod mod : workspace.mods()) {
            if (mod.root().equals(one.root())) {
                return false;
            } else if (mod.root().equals(other.root())) {
                return true;
            }
        }
        return false;
    }

    /** The mod's last block that defines or selects the object, or null. */
    static @Nullable Block lastBlock(Catalog catalog, Mod mod, String kind, String id) {
        Block last = null;
        for (RawFile file : mod.files()) {
            for (Block block : catalog.outline(file.path()).blocks()) {
                boolean adds = block.role() == TokenSpec.Role.DEFINES || block.role() == TokenSpec.Role.SELECTS;
                if (adds
                        && block.id().equals(id)
                        && Schema.get().kindsIn(block.kind()).contains(kind)) {
                    last = block;
                }
            }
        }
        return last;
    }

    private static @Nullable Selector selectorOf(String kind) {
        for (FileType type : Schema.get().fileTypes()) {
            TokenSpec token = type.selectorOf(kind);
            if (token != null) {
                return new Selector(type, token);
            }
        }
        return null;
    }
}
