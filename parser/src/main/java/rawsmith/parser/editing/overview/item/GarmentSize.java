package rawsmith.parser.editing.overview.item;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.creature.CasteDifferences;
import rawsmith.parser.editing.overview.creature.PartVolumes;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.BodyPart;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.TokenGroup;

/** The volume in cm³ of one garment that is made for a people, by the formula that players have worked out. */
record GarmentSize(Creature wearer, long size) {
    private static final long USUAL_COVERAGE = 100;
    private static final long USUAL_LAYER_SIZE = 10;

    /** What MAX counts as. */
    private static final long MOST_STEPS = 3;

    /** For the first of the peoples that has a part of that type; null if none has. */
    static @Nullable GarmentSize of(TokenGroup garment, String partType, List<Creature> peoples) {
        long steps = steps(garment.last("UPSTEP")) + steps(garment.last("UBSTEP")) + steps(garment.last("LBSTEP"));
        double share = Wording.number(garment.last("COVERAGE"), 1, USUAL_COVERAGE)
                / 100.0
                * Wording.number(garment.last("LAYER_SIZE"), 1, USUAL_LAYER_SIZE)
                / 100.0
                * (1 + steps / 4.0);
        for (Creature people : peoples) {
            long size =
                    people.arePartsKnown() ? (long) (share * volumeOf(partType, CasteDifferences.typical(people))) : 0;
            if (size > 0) {
                return new GarmentSize(people, size);
            }
        }
        return null;
    }

    private static long steps(@Nullable AssembledToken token) {
        return token != null && token.field(1).equals("MAX") ? MOST_STEPS : Math.max(0, Wording.number(token, 1, 0));
    }

    private static double volumeOf(String partType, Caste caste) {
        for (BodyPart part : caste.parts()) {
            if (part.relativeSize() > 0 && part.definition().types().contains(partType)) {
                return new PartVolumes(caste).of(part);
            }
        }
        return 0;
    }
}
