package rawsmith.parser.checks.graphics;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Graphics see only what their own mod and earlier ones define, whereas other references may point forward. */
final class GraphicsOrderCheck implements WorkspaceCheck {
    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Workspace workspace = meanings.workspace();
        // The order among the game's own modules is not known for certain, and 0.47 has none.
        Map<Path, Integer> places = new HashMap<>();
        for (Mod mod : workspace.mods()) {
            if (!mod.isVanilla() && mod.layout() == Mod.Layout.MODULE) {
                places.put(mod.root(), places.size());
            }
        }
        if (places.size() < 2) {
            return;
        }
        Set<RawObject> told = new HashSet<>();
        for (ObjectMeaning user : meanings.reported()) {
            Integer place = places.get(workspace.modOf(user.object().head()).root());
            if (place == null || !user.object().fileType().folder().equals("graphics")) {
                continue;
            }
            for (IdMention mention : user.mentions()) {
                RawObject target = mention.type().reach() == ValueType.Reach.GLOBAL
                        ? meanings.catalog().find(mention.type().kind(), mention.id())
                        : null;
                if (target != null
                        && places.getOrDefault(workspace.modOf(target.head()).root(), -1) > place
                        && meanings.catalog().cutsOf(target.id()).isEmpty()
                        && !isOrderExcused(user.object().head(), target.head(), workspace)
                        && told.add(target)) {
                    report.accept(user.assembly()
                            .blame(mention.token(), mention.argument().field(), at -> tooLate(at, target)));
                }
            }
        }
    }

    // Published reskins load before the mod whose creatures they draw. A folder has no order of its own to be wrong.
    private static boolean isOrderExcused(Token user, Token target, Workspace workspace) {
        return workspace.areOnlyNeighbours(user, target)
                || ModRelations.of(workspace.modOf(user))
                        .after()
                        .contains(workspace.modOf(target).id());
    }

    private static Finding tooLate(Place place, RawObject target) {
        return Finding.warning(
                        place,
                        Codes.UNKNOWN_REFERENCE,
                        "The " + SignatureText.words(target.kind()) + " " + Quote.of(target.id())
                                + " comes from a later mod, and graphics see only what has loaded before them."
                                + " Load that mod first.")
                .seeAlso(target.head());
    }
}
