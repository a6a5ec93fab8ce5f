package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;

/**
 * A token that sized, layered or coloured a caste's body, with what it found there. Noting these is cheap, and leaves
 * the details of each part to be worked out only if somebody asks.
 *
 * @param plan what a BODY_DETAIL_PLAN applied; null for other tokens
 */
record BodyChange(
        AssembledToken token,
        BodyState body,
        @Nullable DetailPlan plan,
        @Nullable SelectedLayers layers,
        @Nullable BodyChange earlier) {
    /** In the order made. */
    static List<BodyChange> upTo(@Nullable BodyChange last) {
        List<BodyChange> all = new ArrayList<>();
        for (BodyChange change = last; change != null; change = change.earlier) {
            all.add(change);
        }
        Collections.reverse(all);
        return all;
    }

    boolean addsLayerOf(String tissue) {
        return plan == null
                ? token.name().startsWith("TISSUE_LAYER") && token.field(3).equals(tissue)
                : plan.layers().stream().anyMatch(layer -> layer.tissueIn(token).equals(tissue));
    }
}
