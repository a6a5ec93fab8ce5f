package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import rawsmith.parser.language.schema.Schema;

/** The single biomes, and the groups of them that a biome token may name. */
public final class Biomes {
    private static final List<String> SINGLE = Schema.get().set("biome").words().stream()
            .filter(word -> !word.startsWith("ANY_")
                    && !Set.of("ALL_MAIN", "NOT_FREEZING", "MOUNTAINS", "TAIGA").contains(word))
            .toList();

    private static final Map<String, Set<String>> MEMBERS = new ConcurrentHashMap<>();

    private static final Map<String, String> WORDS = new ConcurrentHashMap<>();

    private Biomes() {}

    /** The single biomes that a word stands for; none if it is unknown. */
    public static Set<String> in(String word) {
        return Schema.get().set("biome").contains(word) ? MEMBERS.computeIfAbsent(word, Biomes::members) : Set.of();
    }

    private static Set<String> members(String word) {
        Predicate<String> member =
                switch (word) {
                    case "MOUNTAINS" -> "MOUNTAIN"::equals;
                    case "TAIGA" -> "FOREST_TAIGA"::equals;
                    case "ALL_MAIN" -> biome -> isLand(biome) || biome.startsWith("OCEAN") || biome.startsWith("LAKE");
                    case "ANY_LAND" -> Biomes::isLand;
                    case "NOT_FREEZING" ->
                        biome -> isLand(biome)
                                && !Set.of("MOUNTAIN", "GLACIER", "TUNDRA").contains(biome);
                    default -> word.startsWith("ANY_") ? groupNamed(word) : word::equals;
                };
        Set<String> biomes = new LinkedHashSet<>();
        for (String biome : SINGLE) {
            if (member.test(biome)) biomes.add(biome);
        }
        return Collections.unmodifiableSet(biomes);
    }

    // A group's name lists what its members are, and it holds only land unless it names a kind of water.
    private static Predicate<String> groupNamed(String group) {
        Predicate<String> all = isWater(group) ? biome -> true : Biomes::isLand;
        for (String quality : group.substring("ANY_".length()).split("_", -1)) {
            all = all.and(biome -> has(biome, quality));
        }
        return all;
    }

    private static boolean has(String biome, String quality) {
        return switch (quality) {
            case "TROPICAL" -> biome.contains(quality) || biome.equals("SWAMP_MANGROVE");
            case "WETLAND" -> biome.startsWith("SWAMP") || biome.startsWith("MARSH");
            case "BROADLEAF" -> !biome.endsWith("CONIFER");
            case "FOREST" -> biome.startsWith(quality) && !biome.equals("FOREST_TAIGA");
            default -> biome.contains(quality);
        };
    }

    private static boolean isWater(String word) {
        return word.contains("OCEAN") || word.contains("LAKE") || word.contains("RIVER") || word.contains("POOL");
    }

    public static boolean isLand(String biome) {
        return !isWater(biome) && !isUnderground(biome);
    }

    public static boolean isUnderground(String biome) {
        return biome.startsWith("SUBTERRANEAN");
    }

    /** A biome or a group in plain words, such as "temperate broadleaf forest" or "any desert". */
    public static String inWords(String word) {
        return in(word).isEmpty() ? spelt(word) : WORDS.computeIfAbsent(word, Biomes::spelt);
    }

    private static String spelt(String word) {
        List<String> parts = new ArrayList<>(List.of(word.split("_", -1)));
        if (parts.size() > 1 && SINGLE.contains(word)) parts.add(parts.remove(0));
        return switch (word) {
            case "ALL_MAIN" -> "any land, lake or ocean";
            case "NOT_FREEZING" -> "any land but mountain, glacier and tundra";
            case "ANY_TEMPERATE" -> "any temperate land";
            case "ANY_TROPICAL" -> "any tropical land";
            case "SUBTERRANEAN_CHASM" -> "dry caverns";
            case "SUBTERRANEAN_WATER" -> "cavern waters";
            case "SUBTERRANEAN_LAVA" -> "magma";
            default -> String.join(" ", parts).toLowerCase(Locale.ROOT).replace("brackishwater", "brackish");
        };
    }
}
