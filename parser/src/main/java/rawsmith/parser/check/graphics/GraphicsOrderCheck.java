package rawsmith.parser.check.graphics;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.check.WorkspaceCheck;
import rawsmith.parser.meaning.Meanings;
import rawsmith.parser.meaning.Mention;
import rawsmith.parser.meaning.ObjectMeaning;
import rawsmith.parser.problem.Codes;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.problem.Place;
import rawsmith.parser.problem.Quote;
import rawsmith.parser.schema.Usage;
import rawsmith.parser.schema.ValueType;
import rawsmith.parser.workspace.Mod;
import rawsmith.parser.workspace.Workspace;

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
            for (Mention mention : user.mentions()) {
                RawObject target = mention.type().reach() == ValueType.Reach.GLOBAL
                        ? meanings.catalog().find(mention.type().kind(), mention.id())
                        : null;
                if (target != null
                        && places.getOrDefault(workspace.modOf(target.head()).root(), -1) > place
                        && meanings.catalog().cutsOf(target.id()).isEmpty()
                        && told.add(target)) {
                    report.accept(user.assembly()
                            .blame(mention.token(), mention.argument().field(), at -> tooLate(at, target)));
                }
            }
        }
    }

    private static Finding tooLate(Place place, RawObject target) {
        return Finding.warning(
                        place,
                        Codes.UNKNOWN_REFERENCE,
                        "The " + Usage.words(target.kind()) + " " + Quote.of(target.id())
                                + " comes from a later mod, and graphics see only what has loaded before them."
                                + " Load that mod first.")
                .seeAlso(target.head());
    }
}
