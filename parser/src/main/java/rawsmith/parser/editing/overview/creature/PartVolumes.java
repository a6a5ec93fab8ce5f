package rawsmith.parser.editing.overview.creature;

import java.util.List;
import rawsmith.parser.objects.creature.BodyPart;
import rawsmith.parser.objects.creature.Caste;

/**
 * The volumes in cm³ of an adult's parts. The body is shared among the outer parts, as the others lie within those.
 * That gives the wiki's table for humanoids, in which the upper body is 18%.
 */
public final class PartVolumes {
    private final double perRelativeSize;

    public PartVolumes(Caste caste) {
        double total = caste.parts().stream()
                .filter(PartVolumes::isOuter)
                .mapToDouble(part -> Math.max(0, part.relativeSize()))
                .sum();
        perRelativeSize = total > 0 ? Math.max(0, caste.adultSize()) / total : 0;
    }

    private static boolean isOuter(BodyPart part) {
        List<String> types = part.definition().types();
        return !types.contains("INTERNAL") && !types.contains("EMBEDDED");
    }

    /** 0 if the raws give it no size. */
    public double of(BodyPart part) {
        return perRelativeSize * Math.max(0, part.relativeSize());
    }
}
