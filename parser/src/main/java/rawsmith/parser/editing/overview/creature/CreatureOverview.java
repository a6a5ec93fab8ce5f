package rawsmith.parser.editing.overview.creature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.OverviewPart.Row;
import rawsmith.parser.editing.overview.content.OverviewPart.Table;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.MaterialProperties;
import rawsmith.parser.editing.overview.reading.SyndromeSection;
import rawsmith.parser.editing.overview.reading.WhereFound;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.Gait;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Habitat;

/** A creature, with the figures of one of its castes. */
public final class CreatureOverview {
    private static final List<String> TRAIT_GROUPS =
            List.of("Mind", "Senses", "Temper", "Needs and immunities", "Diet", "Taming", "When it appears");
    private static final Map<String, String> MOVING =
            Map.of("WALK", "Walks", "FLY", "Flies", "SWIM", "Swims", "CRAWL", "Crawls", "CLIMB", "Climbs");

    private final LoadedObjects loaded;
    private final OverviewWriter out;
    private final ObjectMeaning object;
    private final Creature creature;
    private final Caste caste;

    /** For an ID that no caste has, the figures are those of the commonest caste. */
    public CreatureOverview(ObjectMeaning object, String casteId, LoadedObjects loaded, OverviewWriter out) {
        this.loaded = loaded;
        this.out = out;
        this.object = object;
        creature = loaded.creature(object);
        caste = creature.castes().stream()
                .filter(each -> each.id().equals(casteId))
                .findFirst()
                .orElseGet(() -> CasteDifferences.typical(creature));
    }

    public void write() {
        AssembledToken description = caste.last("DESCRIPTION");
        if (description != null) {
            out.fact("", String.join(":", description.fieldsFrom(1)), description);
        }
        if (creature.castes().size() > 1) {
            out.note("The figures are those of the caste " + caste.id() + ".");
        }
        writeHome();
        writeLife();
        GrowthChart.write(creature, caste, loaded, out);
        writeGaits();
        new CreatureAttacks(creature, caste, loaded).write(out);
        out.section("Nature");
        TRAIT_GROUPS.forEach(group -> out.facts(group, Wording.flags(caste.tokens(), "caste", group)));
        writeSyndromes();
        CasteDifferences.write(creature, out);
        new BodyDiagram(creature, caste).write(out);
    }

    private void writeHome() {
        out.section("Where it lives");
        WhereFound.write(
                object,
                "It lives nowhere: it has no BIOME, and no civilization, reaction or interaction brings it.",
                loaded,
                out);

        if (!Habitat.of(object).biomeTokens().isEmpty()) {
            TokenGroup all = new TokenGroup(
                    object.assembly().tokens().get(0), object.assembly().tokens());
            writeRange("Population", all.last("POPULATION_NUMBER"), " for each world tile of its region");
            writeRange("Comes in groups of", all.last("CLUSTER_NUMBER"), "");
        }
    }

    private void writeRange(String label, @Nullable AssembledToken token, String unit) {
        if (token != null) {
            out.fact(label, Wording.range(token) + unit, token);
        }
    }

    private void writeLife() {
        out.section("Life and size");
        if (caste.has("MAXAGE") || object.assembly().isComplete()) {
            out.facts("Lifespan", List.of(CasteDifferences.lifespan(caste)));
        }
        AssembledToken child = caste.last("CHILD");
        if (child != null) {
            out.fact("Adult at", RealUnits.count((double) Wording.number(child, 1, 0), "year"), child);
        }
        writeRange("Litter", caste.has("LAYS_EGGS") ? null : caste.last("LITTERSIZE"), " young");
        writeRange("Clutch", caste.has("LAYS_EGGS") ? caste.last("CLUTCH_SIZE") : null, " eggs");
    }

    private void writeGaits() {
        out.section("Speed");
        Map<String, List<Gait>> byType = new LinkedHashMap<>();
        caste.gaits().stream()
                .filter(gait -> gait.speed() > 0)
                .sorted(Comparator.comparingInt(Gait::speed))
                .forEach(gait -> byType.computeIfAbsent(gait.type(), unused -> new ArrayList<>())
                        .add(gait));
        List<Row> rows = new ArrayList<>();
        byType.forEach((type, gaits) -> rows.add(new Row(
                List.of(
                        Phrase.of(MOVING.getOrDefault(type, type), gaits.get(0).source()),
                        speed(gaits.get(0)),
                        speed(untiring(gaits)),
                        speed(gaits.get(gaits.size() - 1))),
                false)));
        if (!rows.isEmpty()) {
            out.add(new Table(List.of("", "Fastest", "Untiring", "Slowest"), rows));
        }
        byType.entrySet().stream()
                .findFirst()
                .ifPresent(first -> out.facts(
                        Wording.capitalized(Wording.of(first.getKey())) + " gaits",
                        first.getValue().stream()
                                .map(gait -> Phrase.of(
                                        Wording.of(gait.name()) + " " + RealUnits.speed(gait.speed()), gait.source()))
                                .toList()));
        out.facts("Movement", Wording.flags(caste.tokens(), "caste", "Movement"));
    }

    private static @Nullable Gait untiring(List<Gait> fastestFirst) {
        for (Gait gait : fastestFirst) {
            int energyField = gait.source().field(4).equals("NO_BUILD_UP") ? 5 : 7;
            if (Wording.number(gait.source(), energyField, 0) == 0) {
                return gait;
            }
        }
        return null;
    }

    private static Phrase speed(@Nullable Gait gait) {
        return gait == null ? Phrase.plain("none") : Phrase.of(RealUnits.speed(gait.speed()), gait.source());
    }

    private void writeSyndromes() {
        for (String id : creature.materials().keySet()) {
            MaterialProperties material = loaded.material(object, id, creature.sections());
            if (material != null) {
                SyndromeSection.writeAllOf(material, object, loaded, out);
            }
        }
    }
}
