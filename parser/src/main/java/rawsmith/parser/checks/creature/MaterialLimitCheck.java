package rawsmith.parser.checks.creature;

import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Finds creatures with more materials than the game can number. */
final class MaterialLimitCheck implements ObjectCheck {
    private static final int MOST_MATERIALS = 200;

    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("CREATURE") && object.scope() != null;
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning creature, CheckContext context, Consumer<Finding> report) {
        Set<String> materials = creature.locals().ids("MATERIAL");
        if (materials.size() > MOST_MATERIALS) {
            // The last block is the patch that took it over, if there is one.
            RawObject object = creature.object();
            report.accept(Finding.warning(
                    Place.of(object.blocks().get(object.blocks().size() - 1).head(), 1),
                    Codes.OUT_OF_RANGE,
                    Quote.of(object.id()) + " has " + materials.size() + " materials, and a creature can have only "
                            + MOST_MATERIALS + ". Move some to another creature."));
        }
    }
}
