package rawsmith.parser.objects.creature;

import java.util.BitSet;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;

/**
 * The parts or tissue layers that one of a creature's tokens picks.
 *
 * @param parents what the parts must be children of; null for no such limit
 * @param tissue the tissue that the parts must have; null for the parts themselves
 * @param partsField the field that holds the category, type or ID of the parts
 */
public record PartSelection(
        @Nullable PartSelector parents, PartSelector parts, @Nullable String tissue, int partsField, int tissueField) {
    /** How far a caste falls short of having what is picked, worst first. */
    public enum Fit {
        NO_PARENTS,
        NO_PARTS,
        NOT_CHILDREN,
        NO_TISSUE,
        FOUND
    }

    private static final int NO_FIELD = -1;

    /** Null if the token picks nothing, or is too malformed to tell what. */
    public static @Nullable PartSelection of(Fields token) {
        return switch (token.name()) {
            case "ATTACK" -> ofAttack(token);
            case "SET_BP_GROUP",
                    "PLUS_BP_GROUP",
                    "RELSIZE",
                    "TISSUE_LAYER",
                    "TISSUE_LAYER_OVER",
                    "TISSUE_LAYER_UNDER",
                    "EXTRA_BUTCHER_OBJECT",
                    "RETRACT_INTO_BP",
                    "ROOT_AROUND" -> read(token, null, 1, NO_FIELD);
            case "SET_TL_GROUP", "PLUS_TL_GROUP" -> read(token, null, 1, 3);
            case "SELECT_TISSUE_LAYER", "PLUS_TISSUE_LAYER" ->
                token.fieldCount() == 2
                        ? new PartSelection(null, PartSelector.ALL, token.field(1), 1, 1)
                        : read(token, null, 2, 1);
            case "CDI" -> token.field(1).equals("BP_REQUIRED") ? read(token, null, 2, NO_FIELD) : null;
            case "SECRETION" -> ofSecretion(token);
            default -> null;
        };
    }

    private static @Nullable PartSelection ofAttack(Fields token) {
        PartSelector parents = PartSelector.at(token, 3);
        return switch (token.field(2)) {
            case "BODYPART" -> read(token, null, 3, NO_FIELD);
            case "TISSUE_LAYER" -> read(token, null, 3, 5);
            case "CHILD_BODYPART_GROUP" -> parents == null ? null : read(token, parents, 5, NO_FIELD);
            case "CHILD_TISSUE_LAYER_GROUP" -> parents == null ? null : read(token, parents, 5, 7);
            default -> null;
        };
    }

    // A material of one to three fields and a state come before the selector.
    private static @Nullable PartSelection ofSecretion(Fields token) {
        for (int field = 3; field <= 5; field++) {
            if (PartSelector.at(token, field) != null) {
                return read(token, null, field, field + 2);
            }
        }
        return null;
    }

    private static @Nullable PartSelection read(
            Fields token, @Nullable PartSelector parents, int first, int tissueField) {
        PartSelector parts = PartSelector.at(token, first);
        String tissue = tissueField == NO_FIELD ? null : token.field(tissueField);
        return parts == null || (tissue != null && tissue.isEmpty())
                ? null
                : new PartSelection(parents, parts, tissue, first + 1, tissueField);
    }

    /** The parts that are picked, or whose layers are. */
    public BitSet in(BodyState state) {
        BitSet picked = partsIn(state);
        return tissue == null ? picked : state.having(picked, tissue);
    }

    private BitSet partsIn(BodyState state) {
        BitSet picked = state.select(parts);
        return parents == null ? picked : state.parts().childrenOf(state.select(parents), picked);
    }

    /** The body, among those of these castes, that comes nearest to having what is picked. */
    public BodyState nearestAmong(Collection<Caste> castes) {
        BodyState best = BodyState.EMPTY;
        for (Caste caste : castes) {
            if (fit(caste.body()).compareTo(fit(best)) >= 0) {
                best = caste.body();
            }
        }
        return best;
    }

    public Fit fit(BodyState state) {
        if (!in(state).isEmpty()) {
            return Fit.FOUND;
        }
        if (parents != null && state.select(parents).isEmpty()) {
            return Fit.NO_PARENTS;
        }
        if (state.select(parts).isEmpty()) {
            return Fit.NO_PARTS;
        }
        return partsIn(state).isEmpty() ? Fit.NOT_CHILDREN : Fit.NO_TISSUE;
    }
}
