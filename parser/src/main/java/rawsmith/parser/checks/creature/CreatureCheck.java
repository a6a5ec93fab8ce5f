package rawsmith.parser.checks.creature;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** A check that reads the model of a creature. The model is built once for all of them. */
interface CreatureCheck extends ObjectCheck {
    void check(Creature creature, CreatureFindings findings);

    @Override
    default boolean appliesTo(RawObject object) {
        return Creature.isOne(object);
    }

    @Override
    default boolean readsCopiedTokens() {
        return true;
    }

    @Override
    default void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        check(context.creature(object), new CreatureFindings(object, report));
    }
}
