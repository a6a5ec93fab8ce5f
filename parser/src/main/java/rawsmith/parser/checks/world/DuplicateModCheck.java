package rawsmith.parser.checks.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Token;

/** Finds mods that share an ID. A world can have only one of them. */
final class DuplicateModCheck implements WorkspaceCheck {
    private record Holder(Mod mod, Token id) {}

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Workspace workspace = meanings.workspace();
        List<Mod> opened = workspace.grouping().opened();
        Map<String, List<Holder>> holders = new HashMap<>();
        for (Mod mod : opened.isEmpty() ? workspace.mods() : opened) {
            RawFile info = mod.info();
            Token id = info == null ? null : NamedTokens.last(info.tree().tokens(), "ID");
            if (id == null || id.field(1).isEmpty()) {
                continue;
            }
            List<Holder> earlier =
                    holders.computeIfAbsent(Mod.idAsTheGameKeeps(id.field(1)), unused -> new ArrayList<>());
            Holder later = new Holder(mod, id);
            earlier.stream()
                    .map(first -> finding(first, later, workspace))
                    .min(Comparator.comparing(Finding::severity))
                    .ifPresent(report);
            earlier.add(later);
        }
    }

    // A folder may keep several versions to choose from, as the game's own installed_mods does.
    private static Finding finding(Holder first, Holder later, Workspace workspace) {
        Place place = Place.of(later.id(), 1);
        String twin = "The mod in " + first.mod().root() + " also has the ID "
                + Quote.of(later.id().field(1));
        if (!workspace.grouping().areOnlyNeighbours(first.mod(), later.mod())) {
            return Finding.error(
                    place,
                    WorldChecks.DUPLICATE_MOD,
                    twin + ", and the game will load only one of them. Leave one out, or give each its own ID.");
        }
        return ModRelations.of(first.mod()).version()
                        == ModRelations.of(later.mod()).version()
                ? Finding.warning(
                        place,
                        WorldChecks.DUPLICATE_MOD,
                        twin + " and the same version, so the game would offer only the one that it finds first.")
                : Finding.info(
                        place, WorldChecks.DUPLICATE_MOD, twin + ", in another version. The two were checked apart.");
    }
}
