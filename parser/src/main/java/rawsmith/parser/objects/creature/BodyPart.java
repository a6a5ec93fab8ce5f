package rawsmith.parser.objects.creature;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;

/**
 * One part of a caste's finished body.
 *
 * @param parent its index among the caste's parts, or {@link PartTree#NO_PARENT}
 * @param name after any BODYGLOSS
 * @param sizeSource the token that gave the relative size; null if none did
 * @param layers from the innermost out
 */
public record BodyPart(
        PartDefinition definition,
        int parent,
        String name,
        int relativeSize,
        @Nullable AssembledToken sizeSource,
        List<TissueLayer> layers) {}
