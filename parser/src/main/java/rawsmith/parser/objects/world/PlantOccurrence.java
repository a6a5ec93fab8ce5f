package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Works out how a plant comes into a world. */
final class PlantOccurrence {
    private PlantOccurrence() {}

    static Occurrence find(World world, ObjectMeaning plant) {
        List<Fact> ways = new ArrayList<>();
        Habitat habitat = Habitat.of(plant);
        Fact obstacle = obstacle(plant, habitat);
        if (obstacle == null) {
            String where = habitat.frequency() > 0 ? "It grows wild in " : "It is never wild, but can be farmed in ";
            ways.add(new Fact(
                    where + habitat.inWords() + ".", habitat.biomeTokens().get(0)));
        }
        for (World.Use use : world.uses("PRODUCT", plant.object().id())) {
            if (use.token().field(5).equals("PLANT_MAT")) Sources.add(ways, "The reaction %s makes things of it.", use);
        }
        return new Occurrence(ways, obstacle == null ? List.of() : List.of(obstacle));
    }

    private static @Nullable Fact obstacle(ObjectMeaning plant, Habitat habitat) {
        WorldTokens tokens = WorldTokens.of(plant);
        if (habitat.biomeTokens().isEmpty()) {
            return new Fact(
                    "It has no BIOME to grow in. Add one.",
                    plant.assembly().tokens().get(0));
        }
        AssembledToken frequency = tokens.last("FREQUENCY");
        if (habitat.frequency() <= 0 && frequency != null && !tokens.has("SEED")) {
            return new Fact("With a FREQUENCY of 0 it is never wild, and it has no SEED to be farmed from.", frequency);
        }
        return habitat.depthObstacle();
    }
}
