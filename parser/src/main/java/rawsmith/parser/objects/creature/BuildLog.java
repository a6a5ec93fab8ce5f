package rawsmith.parser.objects.creature;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;

/**
 * What each step in building a creature's bodies came to, for the checks. It ends where something was found missing.
 *
 * @param unusedModifiers those that found the selection of parts or layers empty
 * @param pastLimit the token at which the work passed {@link Creature#MOST_STEPS}, if any did
 */
public record BuildLog(
        List<Step> steps,
        List<EmptySelection> emptySelections,
        List<AssembledToken> unusedModifiers,
        @Nullable AssembledToken pastLimit) {
    /** A BODY or BODY_DETAIL_PLAN token, and what it made of one of the castes that it reached. */
    public record Step(AssembledToken token, BodyState result) {}

    /** A token that picked nothing in any selected caste, with the body that came nearest. */
    public record EmptySelection(AssembledToken token, PartSelection selection, BodyState nearest) {}
}
