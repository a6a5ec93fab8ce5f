package rawsmith.parser.objects.scaffold;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** The place in a mod where the playable civilization can be given a reaction, a building or an item. */
public final class PermissionPlace {
    private static final String ENTITY = "ENTITY";
    private static final String DWARVES = "MOUNTAIN";

    private final Mod mod;
    private final String entity;
    private final String patchStem;
    private final @Nullable Block block;

    private PermissionPlace(Mod mod, String entity, @Nullable Block block) {
        this.mod = mod;
        this.entity = entity;
        this.patchStem = Patch.stemOf(mod);
        this.block = block;
    }

    /** A playable entity that the mod defines or patches, else the first that it could patch; null if there is none. */
    public static @Nullable PermissionPlace in(Workspace workspace, Catalog catalog, Mod mod) {
        String patchable = null;
        for (RawObject entity : catalog.defined(ENTITY)) {
            if (isPlayable(entity) && !Patch.loadsAfter(workspace, workspace.modOf(entity.head()), mod)) {
                Block block = Patch.lastBlock(catalog, mod, ENTITY, entity.id());
                if (block != null) {
                    return new PermissionPlace(mod, entity.id(), block);
                }
                patchable = patchable == null ? entity.id() : patchable;
            }
        }
        if (patchable == null && catalog.find(ENTITY, DWARVES) == null && catalog.knows(ENTITY, DWARVES)) {
            patchable = DWARVES;
        }
        return patchable == null || workspace.version() == GameVersion.V47
                ? null
                : new PermissionPlace(mod, patchable, Patch.lastBlock(catalog, mod, ENTITY, patchable));
    }

    private static boolean isPlayable(RawObject entity) {
        for (Token token : entity.tokens()) {
            if (token.name().equals("SITE_CONTROLLABLE") || token.name().equals("CIV_CONTROLLABLE")) {
                return true;
            }
        }
        return false;
    }

    /** The fix that writes a token such as PERMITTED_REACTION, in the snapshot for which this was made. */
    public Fix fix(Workspace workspace, String token, String id) {
        ModAdditions additions = new ModAdditions(mod);
        addTo(additions, workspace, token, id);
        WorkspaceEdit change = additions.change();
        // A new file is shown, but a line in an existing one is no reason to leave the place of the problem.
        return new Fix.Edit(
                "Permit " + id + " for " + entity,
                change.makesOrMovesFiles() ? change : WorkspaceEdit.of(change.edits()));
    }

    void addTo(ModAdditions additions, Workspace workspace, String token, String id) {
        String line = "[" + token + ":" + id + "]";
        if (block == null) {
            String text = "[SELECT_ENTITY:" + entity + "]\n\t" + line + "\n";
            additions.append(Objects.requireNonNull(Schema.get().typeOfObject(ENTITY)), patchStem, text, 0);
            return;
        }
        // Permissions go with their like. Anything else goes first, where it cannot part a WEAPON from its AMMO.
        Token after = block.head();
        for (Token member : block.tokens()) {
            after = token.startsWith("PERMITTED_") && member.name().equals(token) ? member : after;
        }
        SyntaxTree tree = workspace.treeOf(after);
        Span row = tree.lines().span(tree.line(after));
        String written = row.of(tree.text());
        String indent =
                written.substring(0, written.length() - written.stripLeading().length());
        int next = tree.indexOf(after) + 1;
        boolean endsRow = next == tree.tokens().size() || tree.span(next).start() > row.end();
        additions.edit(
                after.file(),
                endsRow
                        ? TextEdit.insert(row.end(), "\n" + indent + (after.equals(block.head()) ? "\t" : "") + line)
                        : TextEdit.insert(tree.span(after).end(), line));
    }
}
