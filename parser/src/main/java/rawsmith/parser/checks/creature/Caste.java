package rawsmith.parser.checks.creature;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Castes;

/** What the tokens read so far have made of one caste. */
final class Caste implements Castes.Derivable<Caste> {
    /** The CASTE or USE_CASTE; null for the tokens that come before any. */
    final @Nullable AssembledToken declaration;

    Anatomy anatomy = Anatomy.EMPTY;

    @Nullable
    AssembledToken lastBody;

    /** The parts chosen by SET_BP_GROUP; null before the first. */
    @Nullable
    BitSet selectedParts;

    /** The parts whose layers SET_TL_GROUP or SELECT_TISSUE_LAYER chose; null before the first. */
    @Nullable
    BitSet selectedLayers;

    boolean named;
    boolean populated = true;

    Caste(@Nullable AssembledToken declaration) {
        this.declaration = declaration;
    }

    @Override
    public Caste derive(AssembledToken newDeclaration) {
        Caste copy = new Caste(newDeclaration);
        copy.anatomy = anatomy;
        copy.lastBody = lastBody;
        copy.selectedParts = selectedParts;
        copy.selectedLayers = selectedLayers;
        copy.named = named;
        copy.populated = populated;
        return copy;
    }
}
