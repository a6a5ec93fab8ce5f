package rawsmith.parser.editing.overview.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Biomes;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.Habitat;
import rawsmith.parser.objects.world.Occurrence;
import rawsmith.parser.objects.world.WorldTokens;

/** Says how a thing comes into a world, or why it does not. */
public final class WhereFound {
    private static final List<String> DEPTHS = List.of(
            "the surface",
            "the first cavern",
            "the second cavern",
            "the third cavern",
            "the magma sea",
            "the underworld");

    private WhereFound() {}

    /**
     * For a creature or a plant.
     *
     * @param nowhere what to say if nothing brings it about
     */
    public static void write(ObjectMeaning object, String nowhere, LoadedObjects loaded, OverviewWriter out) {
        Occurrence occurrence = loaded.world().occurrenceOf(object);
        // The biomes follow, each with its own line.
        String biomes = " in " + Habitat.of(object).inWords() + ".";
        out.facts(
                "",
                occurrence.ways().stream()
                        .filter(way -> !object.object().kind().equals("PLANT")
                                || !way.token().name().equals("PRODUCT"))
                        .map(way -> Phrase.of(way.text().replace(biomes, "."), way.token()))
                        .toList());
        writeObstacles(object, occurrence, nowhere, loaded, out);
        writeHabitat(object, out);
    }

    public static void writeObstacles(
            ObjectMeaning object, Occurrence occurrence, String nowhere, LoadedObjects loaded, OverviewWriter out) {
        if (!object.assembly().isComplete()) {
            return;
        }
        // One way that fails is no trouble while another works: vanilla's dog roams, and has no biome.
        for (Fact obstacle : occurrence.obstacles()) {
            if (occurrence.isNowhere() && !WorldTokens.of(object).has("DOES_NOT_EXIST")) {
                out.trouble(Phrase.of(obstacle));
            } else {
                String withoutAdvice = obstacle.text().split("(?<=\\.) ", 2)[0];
                out.note(Phrase.of(withoutAdvice, obstacle.token()));
            }
        }
        if (!occurrence.isNowhere() || !occurrence.obstacles().isEmpty()) {
            return;
        }
        if (loaded.world().isScripted(object.object().id())) {
            out.note("No raw brings it about, but a Lua script names it.");
        } else if (loaded.world().isWhole()) {
            out.trouble(new Phrase(nowhere, object.object().head()));
        }
    }

    /** The depth, the frequency and the kind of region of a creature or a plant that names a biome. */
    private static void writeHabitat(ObjectMeaning object, OverviewWriter out) {
        Habitat habitat = Habitat.of(object);
        if (habitat.biomeTokens().isEmpty()) {
            return;
        }
        TokenGroup all = new TokenGroup(
                object.assembly().tokens().get(0), object.assembly().tokens());
        out.facts(
                "Biomes",
                habitat.biomeTokens().stream()
                        .map(biome -> Phrase.of(Biomes.inWords(biome.field(1)), biome))
                        .toList());
        if (habitat.depth() != null) {
            String top = depth(habitat.shallowest());
            String bottom = depth(habitat.deepest());
            out.fact("Depth", top.equals(bottom) ? top : top + " to " + bottom, habitat.depth());
        }
        out.facts(
                "Only in",
                Stream.of("GOOD", "EVIL", "SAVAGE")
                        .filter(all::has)
                        .map(region -> Phrase.of(Wording.of(region) + " regions", all.last(region)))
                        .toList());
        AssembledToken frequency = WorldTokens.of(object).last("FREQUENCY", "CHANGE_FREQUENCY_PERC");
        List<Phrase> commonness = new ArrayList<>();
        commonness.add(Phrase.of(
                habitat.frequency() + " on a scale to 100" + (frequency == null ? " (the default)" : ""), frequency));
        if (all.has("UBIQUITOUS")) {
            commonness.add(Phrase.of("in every region that suits it", all.last("UBIQUITOUS")));
        }
        out.facts("How common", commonness);
    }

    private static String depth(int layer) {
        return DEPTHS.get(Math.max(0, Math.min(DEPTHS.size() - 1, layer)));
    }
}
