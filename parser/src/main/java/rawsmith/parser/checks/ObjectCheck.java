package rawsmith.parser.checks;

import java.util.function.Consumer;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * Looks at one object that has text in a reported file. It runs again only when that object, or one that it asked the
 * context for, changes; so its findings must point at tokens, never at offsets.
 */
public non-sealed interface ObjectCheck extends Check {
    /** Whether to run on such an object. */
    boolean appliesTo(RawObject object);

    void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report);

    /** Whether it goes through the tokens that an object copies as well as its own. Plain copies are spared those. */
    default boolean readsCopiedTokens() {
        return false;
    }
}
