package rawsmith.parser.checks.play;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Biomes;
import rawsmith.parser.objects.world.Habitat;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;
import rawsmith.parser.syntax.Token;

/** Finds farming civilizations with no crop where they start. The game rejects each map on which it places one so. */
final class NoCropsCheck {
    private NoCropsCheck() {}

    static void check(ObjectMeaning entity, World world, Consumer<Finding> report) {
        if (!entity.object().kind().equals("ENTITY") || !world.isWhole()) return;
        WorldTokens tokens = WorldTokens.of(entity);
        if (tokens.has("LAYER_LINKED")
                || world.meanings().catalog().defined("PLANT").isEmpty()) return;
        Set<String> homes = new HashSet<>();
        for (String name : List.of("START_BIOME", "EXCLUSIVE_START_BIOME")) {
            tokens.named(name).forEach(biome -> homes.addAll(Biomes.in(biome.field(1))));
        }
        for (Token token : entity.object().tokens()) {
            boolean indoors = token.name().equals("INDOOR_FARMING");
            if ((indoors || token.name().equals("OUTDOOR_FARMING"))
                    && !homes.isEmpty()
                    && !hasCrop(world, indoors, homes)) {
                report.accept(Finding.warning(
                                Place.of(token),
                                PlayChecks.NO_CROPS,
                                "No crop grows "
                                        + (indoors ? "in the caverns" : "in any biome where this civilization starts")
                                        + ", so world generation may reject map after map. Add a crop there, or remove "
                                        + token.name() + ".")
                        .causedBy(entity.object().id(), token.name()));
            }
        }
    }

    private static boolean hasCrop(World world, boolean indoors, Set<String> homes) {
        for (World.Use seed : world.uses("SEED")) {
            if (WorldTokens.of(seed.object()).has("TREE", "GRASS")) continue;
            for (String biome : Habitat.of(seed.object()).reachableBiomes()) {
                if (indoors ? Biomes.isUnderground(biome) : homes.contains(biome)) return true;
            }
        }
        return false;
    }
}
