package rawsmith.parser.objects.graphics.layer;

import java.util.List;

/** What a creature's own raws say about how its individuals can look. */
public interface VisibleAnatomy {
    /** Its castes, in the order declared; none if the creature is unknown. */
    List<String> castes();

    /** Whether a caste is known not to have the tissue that a trait is about, as a dwarf woman has no beard. */
    boolean lacks(String caste, Trait tissue);

    /** Whether a caste is known not to have the body part that a trait is about, as a doe has no antlers. */
    boolean lacksPart(String caste, Trait part);

    /** The colours that a caste's tissue can have; none if the raws do not say. */
    List<String> colors(String caste, Trait tissue);
}
