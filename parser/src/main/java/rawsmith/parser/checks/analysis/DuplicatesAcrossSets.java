package rawsmith.parser.checks.analysis;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.syntax.Token;

/**
 * Two mods of a folder may be checked apart though a player could tick both, as when one cuts what the other names. No
 * set then sees the objects that both define.
 */
final class DuplicatesAcrossSets {
    private DuplicatesAcrossSets() {}

    /** For a workspace that is checked as these sets, with the catalog of all its mods. */
    static List<Finding> in(Workspace workspace, Catalog catalog, List<Workspace> sets) {
        List<Finding> found = new ArrayList<>();
        for (Finding finding : catalog.findings()) {
            Token one = finding.place().token();
            Token other = finding.otherToken();
            if (finding.code().equals(Codes.DUPLICATE_OBJECT)
                    && one != null
                    && other != null
                    && workspace.areOnlyNeighbours(one, other)
                    && sets.stream().noneMatch(set -> set.file(one.file()) != null && set.file(other.file()) != null)
                    && welcomes(workspace.modOf(one), workspace.modOf(other))
                    && welcomes(workspace.modOf(other), workspace.modOf(one))) {
                found.add(finding);
            }
        }
        return found;
    }

    /** Not if it is another version of that mod, excludes it or a module of the game, or overwrites files. */
    private static boolean welcomes(Mod mod, Mod other) {
        return mod.layout() == Mod.Layout.MODULE
                && !mod.isVanilla()
                && !mod.id().equals(other.id())
                && ModRelations.of(mod).conflicts().stream()
                        .noneMatch(id -> id.equals(other.id()) || Mod.isVanillaId(id));
    }
}
