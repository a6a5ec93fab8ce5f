package rawsmith.parser.checks.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Token;

/** Holds the REQUIRES and CONFLICTS tokens of each info.txt against the mods that are loaded, and their order. */
final class ModRelationCheck implements WorkspaceCheck {
    private static final String BEFORE = "REQUIRES_ID_BEFORE_ME";
    private static final String AFTER = "REQUIRES_ID_AFTER_ME";
    private static final String CONFLICTS = "CONFLICTS_WITH_ID";

    static boolean isRelation(Token token) {
        return switch (token.name()) {
            case "REQUIRES_ID", BEFORE, AFTER, CONFLICTS -> true;
            default -> false;
        };
    }

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Workspace workspace = meanings.workspace();
        List<String> order = new ArrayList<>();
        for (Mod mod : workspace.mods()) {
            // The text being edited, rather than the ID that the mod was loaded with.
            RawFile info = mod.info();
            Token id = info == null ? null : NamedTokens.last(info.tree().tokens(), "ID");
            order.add(id == null ? mod.id() : Mod.idAsTheGameKeeps(id.field(1)));
        }
        for (int place = 0; place < order.size(); place++) {
            RawFile info = workspace.mods().get(place).info();
            for (Token token : info == null || !info.reported()
                    ? List.<Token>of()
                    : info.tree().tokens()) {
                Finding finding =
                        isRelation(token) && !token.field(1).isEmpty() ? judge(token, place, order, workspace) : null;
                if (finding != null) {
                    report.accept(finding);
                }
            }
        }
    }

    private static @Nullable Finding judge(Token token, int place, List<String> order, Workspace workspace) {
        String id = Mod.idAsTheGameKeeps(token.field(1));
        String other = Quote.of(id);
        int found = order.indexOf(id);
        if (found == place) {
            return Finding.warning(
                    Place.of(token, 1),
                    WorldChecks.MOD_RELATION,
                    other + " is this mod's own ID. Name another mod, or remove the token.");
        } else if (found < 0) {
            return absent(token, id, order, workspace);
        } else if (token.name().equals(CONFLICTS)) {
            return error(token, "This mod conflicts with " + other + ", which is loaded. Leave one of them out.");
        } else if (token.name().equals(BEFORE) && found > place) {
            return error(token, other + " must load before this mod, but comes after it. Change the order.");
        } else if (token.name().equals(AFTER) && found < place) {
            return error(token, other + " must load after this mod, but comes before it. Change the order.");
        }
        return null;
    }

    // The player may well have the mod that is missing here, so this is only a warning.
    private static @Nullable Finding absent(Token token, String id, List<String> order, Workspace workspace) {
        boolean ofUnloadedGame = Mod.isVanillaId(id)
                && (workspace.usesBundledIds() || workspace.modOf(token).isVanilla());
        if (token.name().equals(CONFLICTS)) {
            return Mod.isVanillaId(id) && workspace.grouping().leftOut().contains(id)
                    ? Finding.info(
                                    Place.of(token, 1),
                                    WorldChecks.MOD_RELATION,
                                    "This mod was checked without " + Quote.of(id)
                                            + ", which players must take out of their list of mods.")
                            .causedBy("checked without")
                    : null;
        } else if (workspace.grouping().leftOut().contains(id)) {
            return error(
                    token,
                    "This mod requires " + Quote.of(id)
                            + ", but it, or a mod that it loads with, conflicts with that.");
        } else if (ofUnloadedGame) {
            return null;
        }
        return Finding.warning(
                        Place.of(token, 1),
                        WorldChecks.MOD_RELATION,
                        "This mod requires " + Quote.of(id)
                                + ", which is not loaded. Load it too, so that its objects are known.")
                .didYouMean(Spelling.nearest(id, order));
    }

    private static Finding error(Token token, String message) {
        return Finding.error(Place.of(token, 1), WorldChecks.MOD_RELATION, message);
    }
}
