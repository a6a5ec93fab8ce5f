package rawsmith.parser.objects.world;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * Where a creature or a plant asks to live wild.
 *
 * @param depth its UNDERGROUND_DEPTH, if it has one
 * @param frequency from 0 to 100, after any CHANGE_FREQUENCY_PERC
 */
public record Habitat(
        List<AssembledToken> biomeTokens, @Nullable AssembledToken depth, int shallowest, int deepest, int frequency) {
    public static final int UNDERWORLD = 5;
    private static final int USUAL_FREQUENCY = 50;

    public static Habitat of(ObjectMeaning object) {
        WorldTokens tokens = WorldTokens.of(object);
        AssembledToken depth = tokens.last("UNDERGROUND_DEPTH");
        int shallowest = depth == null ? 0 : GameNumbers.readInt(depth.field(1));
        int deepest = depth == null || depth.fieldCount() < 3 ? shallowest : GameNumbers.readInt(depth.field(2));
        return new Habitat(tokens.named("BIOME"), depth, shallowest, deepest, frequency(tokens));
    }

    // The scale is kept as a fraction, so that a rare creature made rarer does not come out as absent.
    private static int frequency(WorldTokens tokens) {
        double frequency = USUAL_FREQUENCY;
        for (AssembledToken token : tokens.all()) {
            if (token.name().equals("FREQUENCY") && GameNumbers.isInteger(token.field(1))) {
                frequency = GameNumbers.readInt(token.field(1));
            } else if (token.name().equals("CHANGE_FREQUENCY_PERC")) {
                frequency = frequency * GameNumbers.readInt(token.field(1)) / 100;
            }
        }
        return (int) Math.ceil(Math.min(frequency, 100));
    }

    /** The single biomes that it names. */
    public Set<String> biomes() {
        Set<String> biomes = new LinkedHashSet<>();
        biomeTokens.forEach(token -> biomes.addAll(Biomes.in(token.field(1))));
        return biomes;
    }

    /** Those of its biomes that lie within its depth. */
    public Set<String> reachableBiomes() {
        Set<String> biomes = biomes();
        biomes.removeIf(biome -> !reaches(biome));
        return biomes;
    }

    boolean reaches(String biome) {
        return Biomes.isUnderground(biome) ? deepest >= 1 : shallowest <= 0;
    }

    boolean hasBiome(Predicate<String> wanted) {
        for (AssembledToken token : biomeTokens) {
            for (String biome : Biomes.in(token.field(1))) {
                if (wanted.test(biome)) return true;
            }
        }
        return false;
    }

    /** Why its depth and its biomes have no place in common; null if they have one, or if it names no biome. */
    @Nullable
    Fact depthObstacle() {
        if (!hasBiome(biome -> true) || hasBiome(this::reaches)) return null;
        if (shallowest > 0 && depth != null) {
            return new Fact(
                    "Its UNDERGROUND_DEPTH leaves out the surface, where all its biomes are. Start the depth at 0, or add"
                            + " a SUBTERRANEAN biome.",
                    depth);
        }
        return new Fact(
                "All its biomes are underground, but its depth keeps it on the surface. Give it an UNDERGROUND_DEPTH of 1"
                        + " or more.",
                depth != null ? depth : biomeTokens.get(0));
    }

    /** Its biomes as written, in plain words. */
    public String inWords() {
        Set<String> words = new LinkedHashSet<>();
        for (AssembledToken token : biomeTokens) words.add(Biomes.inWords(token.field(1)));
        return String.join(", ", words);
    }
}
