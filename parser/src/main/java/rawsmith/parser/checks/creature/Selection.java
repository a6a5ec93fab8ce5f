package rawsmith.parser.checks.creature;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;

/**
 * The parts or tissue layers that one of a creature's tokens picks.
 *
 * @param parents what the parts must be children of; null for no such limit
 * @param tissue the tissue that the parts must have; null for the parts themselves
 * @param partsField the field that holds the category, type or ID of the parts
 */
record Selection(
        @Nullable PartSelector parents, PartSelector parts, @Nullable String tissue, int partsField, int tissueField) {
    /** How far a caste falls short of having what is picked, worst first. */
    enum Fit {
        NO_PARENTS,
        NO_PARTS,
        NOT_CHILDREN,
        NO_TISSUE,
        FOUND
    }

    private static final int NO_FIELD = -1;

    /** Null if the token picks nothing, or is too malformed to tell what. */
    static @Nullable Selection of(Fields token) {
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
                        ? new Selection(null, PartSelector.ALL, token.field(1), 1, 1)
                        : read(token, null, 2, 1);
            case "CDI" -> token.field(1).equals("BP_REQUIRED") ? read(token, null, 2, NO_FIELD) : null;
            case "SECRETION" -> ofSecretion(token);
            default -> null;
        };
    }

    private static @Nullable Selection ofAttack(Fields token) {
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
    private static @Nullable Selection ofSecretion(Fields token) {
        for (int field = 3; field <= 5; field++) {
            if (PartSelector.at(token, field) != null) {
                return read(token, null, field, field + 2);
            }
        }
        return null;
    }

    private static @Nullable Selection read(Fields token, @Nullable PartSelector parents, int first, int tissueField) {
        PartSelector parts = PartSelector.at(token, first);
        String tissue = tissueField == NO_FIELD ? null : token.field(tissueField);
        return parts == null || (tissue != null && tissue.isEmpty())
                ? null
                : new Selection(parents, parts, tissue, first + 1, tissueField);
    }

    /** The parts that are picked, or whose layers are. */
    BitSet in(Anatomy anatomy) {
        BitSet picked = partsIn(anatomy);
        return tissue == null ? picked : anatomy.having(picked, tissue);
    }

    private BitSet partsIn(Anatomy anatomy) {
        BitSet picked = anatomy.select(parts);
        return parents == null ? picked : anatomy.body().childrenOf(anatomy.select(parents), picked);
    }

    Fit fit(Anatomy anatomy) {
        if (!in(anatomy).isEmpty()) {
            return Fit.FOUND;
        }
        if (parents != null && anatomy.select(parents).isEmpty()) {
            return Fit.NO_PARENTS;
        }
        if (anatomy.select(parts).isEmpty()) {
            return Fit.NO_PARTS;
        }
        return partsIn(anatomy).isEmpty() ? Fit.NOT_CHILDREN : Fit.NO_TISSUE;
    }
}
