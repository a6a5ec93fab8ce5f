package rawsmith.parser.checks.play;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Permissions;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;

/** Finds reactions that a playable civilization is permitted, though it may build none of their workshops. */
final class MissingWorkshopCheck {
    private MissingWorkshopCheck() {}

    static void check(ObjectMeaning reaction, World world, Consumer<Finding> report) {
        if (!reaction.object().kind().equals("REACTION")) return;
        List<AssembledToken> workshops = WorldTokens.of(reaction).named("BUILDING");
        for (AssembledToken workshop : workshops) {
            // A built-in workshop needs no permit, and one that is not loaded is an unknown-reference.
            if (world.meanings().find("BUILDING", workshop.field(1)) == null) return;
        }
        if (workshops.isEmpty()) return;
        String workshop = workshops.get(0).field(1);
        // A workshop that nobody may build is reported where it is defined.
        if (world.uses("PERMITTED_BUILDING", workshop).isEmpty()) return;
        for (Permissions.Permit permit : world.permissionsOf(reaction).entities()) {
            if (permit.playable()
                    && !permit.hasWorkshop()
                    && permit.entity().assembly().isComplete()) {
                String entity = permit.entity().object().id();
                report.accept(Finding.warning(
                                Place.of(permit.token().source(), 1),
                                PlayChecks.MISSING_WORKSHOP,
                                Quote.of(reaction.object().id()) + " is done at " + Quote.of(workshop)
                                        + ", which a fortress of " + Quote.of(entity)
                                        + " may not build. Add a PERMITTED_BUILDING for it.")
                        .causedBy(entity, workshop));
            }
        }
    }
}
