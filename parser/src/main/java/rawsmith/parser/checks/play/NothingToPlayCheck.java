package rawsmith.parser.checks.play;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.world.World;

/** Finds the cut that removes the last civilization that a fortress can be of. */
final class NothingToPlayCheck {
    private static final List<String> PLAYABLE = List.of("SITE_CONTROLLABLE", "CIV_CONTROLLABLE");

    private NothingToPlayCheck() {}

    static void check(World world, Consumer<Finding> report) {
        Catalog catalog = world.meanings().catalog();
        if (world.meanings().workspace().usesBundledIds()) return;
        Catalog.Cut last = null;
        for (Catalog.Cut cut : catalog.cuts()) {
            if (cut.kind().equals("ENTITY") && wasPlayable(catalog, cut.id())) last = cut;
        }
        if (last == null || PLAYABLE.stream().anyMatch(name -> !world.uses(name).isEmpty())) return;
        report.accept(Finding.warning(
                Place.of(last.token()),
                PlayChecks.NOTHING_TO_PLAY,
                "After this cut no entity has SITE_CONTROLLABLE, so there is no fortress to play, and world generation"
                        + " rejects every map. Give it to an entity, unless another mod does."));
    }

    private static boolean wasPlayable(Catalog catalog, String id) {
        for (RawObject object : catalog.objects()) {
            if (object.kind().equals("ENTITY")
                    && object.id().equals(id)
                    && PLAYABLE.stream().anyMatch(name -> NamedTokens.has(object.tokens(), name))) {
                return true;
            }
        }
        return false;
    }
}
