package rawsmith.parser.objects.creature;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The tissue layers that a caste has selected: one tissue on some parts, added to an earlier selection or not.
 *
 * @param isEmpty whether the whole selection holds no layer
 */
record SelectedLayers(BitSet parts, String tissue, @Nullable SelectedLayers earlier, boolean isEmpty) {
    static SelectedLayers adding(@Nullable SelectedLayers earlier, BitSet parts, String tissue) {
        return new SelectedLayers(parts, tissue, earlier, parts.isEmpty() && (earlier == null || earlier.isEmpty));
    }

    /** Whether the tissue is selected on any of those parts; with null, whether it was named at all. */
    boolean reach(@Nullable BitSet among, String wanted) {
        for (SelectedLayers step = this; step != null; step = step.earlier) {
            if ((step.isOf(wanted) || wanted.equals(BodyState.ANY_TISSUE))
                    && (among == null || step.parts.intersects(among))) {
                return true;
            }
        }
        return false;
    }

    boolean isOf(String other) {
        return tissue.equals(other) || tissue.equals(BodyState.ANY_TISSUE);
    }

    /** The parts with any selected layer. */
    BitSet allParts() {
        BitSet all = new BitSet();
        for (SelectedLayers step = this; step != null; step = step.earlier) {
            all.or(step.parts);
        }
        return all;
    }

    int length() {
        int length = 0;
        for (SelectedLayers step = this; step != null; step = step.earlier) {
            length++;
        }
        return length;
    }
}
