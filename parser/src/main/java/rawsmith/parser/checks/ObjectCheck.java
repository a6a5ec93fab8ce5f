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

    /** Whether it reads copied tokens too. Such a check is skipped for a copy that adds only names, flags and numbers. */
    default boolean readsCopiedTokens() {
        return false;
    }
}
