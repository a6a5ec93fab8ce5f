package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Works out how a creature comes into a world. */
final class CreatureOccurrence {
    private final World world;
    private final String id;
    private final WorldTokens tokens;
    private final Habitat habitat;
    private final List<Fact> ways = new ArrayList<>();
    private final List<Fact> obstacles = new ArrayList<>();

    CreatureOccurrence(World world, ObjectMeaning creature) {
        this.world = world;
        id = creature.object().id();
        tokens = WorldTokens.of(creature);
        habitat = Habitat.of(creature);
    }

    Occurrence find() {
        AssembledToken absent = tokens.last("DOES_NOT_EXIST");
        if (absent != null) {
            obstacles.add(new Fact("DOES_NOT_EXIST keeps it out of every world's wildlife.", absent));
        } else {
            inTheWild();
            asAMonster();
            addWay("Civilizations that keep common animals have it.", "COMMON_DOMESTIC");
            addWay("Merchants use it as a wagon.", "EQUIPMENT_WAGON");
            addWay("An adventurer may be one.", "OUTSIDER_CONTROLLABLE");
            if (ways.isEmpty() && obstacles.isEmpty() && !habitat.biomeTokens().isEmpty()) {
                obstacles.add(new Fact(
                        "It has a BIOME, but nothing puts it there. Add LARGE_ROAMING, or a token such as VERMIN_GROUNDER.",
                        habitat.biomeTokens().get(0)));
            }
        }
        throughOtherObjects(absent == null);
        return new Occurrence(ways, obstacles);
    }

    private void inTheWild() {
        AssembledToken roams = tokens.last("LARGE_ROAMING");
        AssembledToken vermin = tokens.last(
                "VERMIN_GROUNDER", "VERMIN_EATER", "VERMIN_ROTTER", "VERMIN_FISH", "VERMIN_SOIL", "VERMIN_SOIL_COLONY");
        AssembledToken wild = roams != null ? roams : vermin;
        if (habitat.deepest() >= Habitat.UNDERWORLD && habitat.depth() != null) {
            ways.add(new Fact("It lives in the underworld.", habitat.depth()));
        } else if (wild != null) {
            Fact obstacle = obstacleInTheWild(wild, vermin == null);
            if (obstacle != null) {
                obstacles.add(obstacle);
            } else {
                String how = roams != null ? "It roams wild in " : "It lives as vermin in ";
                ways.add(new Fact(how + habitat.inWords() + ".", wild));
            }
        }
    }

    private @Nullable Fact obstacleInTheWild(AssembledToken wild, boolean large) {
        if (habitat.biomeTokens().isEmpty()) {
            return new Fact("It has " + wild.name() + ", but no BIOME to live in. Add one.", wild);
        }
        if (large
                && habitat.hasBiome(habitat::reaches)
                && !habitat.hasBiome(biome -> habitat.reaches(biome) && !biome.startsWith("POOL"))) {
            return new Fact(
                    "Its only biomes are pools, which are too small for a LARGE_ROAMING creature. Add a lake or a river.",
                    habitat.biomeTokens().get(0));
        }
        AssembledToken frequency = tokens.last("FREQUENCY", "CHANGE_FREQUENCY_PERC");
        if (habitat.frequency() <= 0 && frequency != null && !tokens.has("UBIQUITOUS")) {
            return new Fact("With a FREQUENCY of 0 it is never picked to appear.", frequency);
        }
        return habitat.depthObstacle();
    }

    private void asAMonster() {
        AssembledToken beast = tokens.last("MEGABEAST", "SEMIMEGABEAST", "FEATURE_BEAST");
        if (beast != null && habitat.biomeTokens().isEmpty()) {
            obstacles.add(new Fact("A " + beast.name() + " needs a BIOME to be placed in. Add one.", beast));
        } else if (beast != null
                && !beast.name().equals("FEATURE_BEAST")
                && !habitat.biomes().isEmpty()
                && habitat.biomes().stream().allMatch(Biomes::isUnderground)) {
            obstacles.add(new Fact("A " + beast.name() + " is not placed underground. Add a surface BIOME.", beast));
        } else if (beast != null) {
            ways.add(new Fact("A few live as great beasts in " + habitat.inWords() + ".", beast));
        }
        addWay("It is a demon of the underworld.", "DEMON", "UNIQUE_DEMON");
        addWay(
                "It comes as a night creature.",
                "NIGHT_CREATURE",
                "NIGHT_CREATURE_HUNTER",
                "NIGHT_CREATURE_BOGEYMAN",
                "NIGHT_CREATURE_NIGHTMARE");
    }

    private void addWay(String text, String... names) {
        AssembledToken token = tokens.last(names);
        if (token != null) ways.add(new Fact(text, token));
    }

    private void throughOtherObjects(boolean exists) {
        for (World.Use use : world.uses("CREATURE", id)) {
            if (!use.object().object().kind().equals("ENTITY")) {
                addWay("The interaction %s summons it.", use);
            } else if (exists) {
                addWay("It founds civilizations of %s.", use);
            }
        }
        for (World.Use use : world.uses("CE", id)) {
            if (use.token().field(1).equals("CREATURE")) addWay("A syndrome of %s turns its victim into one.", use);
        }
        world.uses("ANIMAL_TOKEN", id).forEach(use -> addWay("Civilizations of %s may keep it.", use));
        for (AssembledToken label : tokens.named("CREATURE_CLASS")) {
            for (World.Use use : world.uses("ANIMAL_CLASS", label.field(1))) {
                if (keepsAbsentAnimals(use)) addWay("Civilizations of %s may keep it.", use);
            }
        }
        for (World.Use use : world.uses("PRODUCT", id)) {
            if (Set.of("VERMIN", "PET", "EGG").contains(use.token().field(3))) addWay("The reaction %s makes it.", use);
        }
    }

    // A rule for a class only sorts the animals that live near by, unless it says that they are always present.
    private static boolean keepsAbsentAnimals(World.Use rule) {
        List<AssembledToken> all = rule.object().assembly().tokens();
        int start = all.indexOf(rule.token());
        while (start > 0 && !all.get(start).name().equals("ANIMAL")) start--;
        for (int i = start + 1; i < all.size() && all.get(i).name().startsWith("ANIMAL_"); i++) {
            if (all.get(i).name().equals("ANIMAL_ALWAYS_PRESENT")) return true;
        }
        return false;
    }

    private void addWay(String sentence, World.Use use) {
        Sources.add(ways, sentence, use);
    }
}
