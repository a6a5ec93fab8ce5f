package rawsmith.parser.editing.overview.creature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.parser.editing.overview.content.OverviewPart.Curve;
import rawsmith.parser.editing.overview.content.OverviewPart.Curves;
import rawsmith.parser.editing.overview.content.OverviewPart.Point;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.creature.BodySize;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.WorldTokens;

/** A caste's weight as it grows, beside that of the vanilla creatures nearest to it in size. */
final class GrowthChart {
    private static final int COMPARED = 3;

    /** A creature that takes this many times as long to grow would squeeze the curve against the axis. */
    private static final int MUCH_SLOWER = 6;

    /** Kept with each vanilla creature, since all of them are looked through. */
    private record Growth(List<BodySize> sizes) {
        static Growth of(ObjectMeaning creature) {
            return creature.derive(
                    Growth.class,
                    meaning -> new Growth(
                            CasteDifferences.typical(Creature.alone(meaning)).sizes()));
        }

        long daysToGrow() {
            return sizes.isEmpty() ? 0 : sizes.get(sizes.size() - 1).ageInDays();
        }

        long adult() {
            return sizes.isEmpty() ? 0 : sizes.get(sizes.size() - 1).volume();
        }
    }

    private GrowthChart() {}

    static void write(Creature creature, Caste caste, LoadedObjects loaded, OverviewWriter out) {
        List<BodySize> sizes = caste.sizes();
        if (caste.adultSize() <= 0) {
            return;
        }
        out.estimate(
                "Weight",
                sizes.size() == 1
                        ? List.of(Phrase.of(
                                Wording.bodyMass((double) caste.adultSize()),
                                sizes.get(0).source()))
                        : sizes.stream().map(size -> point(size).words()).toList());
        List<Curve> curves = new ArrayList<>();
        curves.add(curve(creature.meaning(), sizes, false, loaded));
        for (ObjectMeaning other : nearest(creature.meaning(), new Growth(sizes), loaded)) {
            curves.add(curve(other, Growth.of(other).sizes(), true, loaded));
        }
        out.add(new Curves("age in years", "kg", curves));
    }

    // Copies are giant animals and animal people, whose sizes tell a reader little.
    private static List<ObjectMeaning> nearest(ObjectMeaning creature, Growth own, LoadedObjects loaded) {
        long size = own.adult();
        long mostDays = MUCH_SLOWER * Math.max(own.daysToGrow(), 2L * RealUnits.DAYS_IN_A_YEAR);
        Set<Long> taken = new HashSet<>();
        return loaded.vanilla("CREATURE").stream()
                .filter(other -> !other.equals(creature) && other.assembly().copied() == null)
                .filter(other ->
                        Growth.of(other).adult() > 0 && !WorldTokens.of(other).has("DOES_NOT_EXIST"))
                .filter(other -> !WorldTokens.of(other).has("EQUIPMENT_WAGON"))
                .filter(other -> Growth.of(other).daysToGrow() <= mostDays)
                .sorted(Comparator.comparingDouble(
                        other -> Math.abs(Math.log((double) Growth.of(other).adult() / size))))
                .filter(other -> taken.add(Growth.of(other).adult()))
                .limit(COMPARED)
                .toList();
    }

    private static Curve curve(ObjectMeaning creature, List<BodySize> sizes, boolean compared, LoadedObjects loaded) {
        return new Curve(
                loaded.link(creature),
                compared,
                sizes.stream().map(GrowthChart::point).toList());
    }

    private static Point point(BodySize size) {
        String age = size.ageInDays() <= 0
                ? "birth"
                : RealUnits.duration((double) size.ageInDays() * RealUnits.TICKS_IN_A_DAY);
        return new Point(
                (double) size.ageInDays() / RealUnits.DAYS_IN_A_YEAR,
                RealUnits.bodyKilograms((double) size.volume()),
                Phrase.of(Wording.bodyMass((double) size.volume()) + " at " + age, size.source()));
    }
}
