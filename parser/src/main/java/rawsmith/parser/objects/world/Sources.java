package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Works out where a stone or metal, an item and an interaction come from. */
final class Sources {
    /** The tokens, other than a reaction's PRODUCT, that put the item or material which they name into the world. */
    private static final List<String> YIELDING = List.of(
            "MATERIAL_REACTION_PRODUCT",
            "ITEM_REACTION_PRODUCT",
            "IE_ITEM",
            "ITEMCORPSE",
            "EBO_ITEM",
            "HIVE_PRODUCT",
            "LAYS_UNUSUAL_EGGS",
            "GROWTH_ITEM",
            "TISSUE_MATERIAL",
            "MILKABLE",
            "WEBBER",
            "EXTRACT",
            "TREE",
            "BASIC_MAT",
            "MILL",
            "THREAD",
            "DRINK",
            "EXTRACT_BARREL",
            "EXTRACT_VIAL",
            "EXTRACT_STILL_VIAL",
            "CDI");

    /** The sources of an interaction that only say how it may be used, and do not bring it about. */
    private static final Set<String> NEED_A_USER = Set.of("CREATURE_ACTION", "ATTACK", "INGESTION");

    private Sources() {}

    static Occurrence ofInorganic(World world, ObjectMeaning inorganic) {
        String id = inorganic.object().id();
        List<Fact> ways = new ArrayList<>();
        for (AssembledToken token : WorldTokens.of(inorganic).all()) {
            String text =
                    switch (token.name()) {
                        case "SEDIMENTARY", "METAMORPHIC", "IGNEOUS_EXTRUSIVE", "IGNEOUS_INTRUSIVE" ->
                            "It forms layers of stone.";
                        case "SOIL", "SOIL_OCEAN", "SOIL_SAND" -> "It forms layers of soil.";
                        case "ENVIRONMENT", "ENVIRONMENT_SPEC" -> "It is found in " + token.field(1) + ".";
                        case "LAVA" -> "It forms where magma meets water.";
                        case "DEEP_SPECIAL", "DEEP_SURFACE" -> "It lies at the bottom of the world.";
                        case "DIVINE", "MYTHICAL", "MYTHICAL_REMNANT", "MYTHICAL_SUBSTANCE" ->
                            "Gods and mysterious dungeons have it.";
                        default -> "";
                    };
            if (!text.isEmpty()) add(ways, new Fact(text, token));
        }
        for (World.Use use : world.uses("METAL_ORE", id)) {
            if (use.object().object().kind().equals("INORGANIC")) add(ways, "It is smelted from %s.", use);
        }
        world.uses("THREAD_METAL", id).forEach(use -> add(ways, "Its strands are drawn from %s.", use));
        addMakers(world, id, Set.of("INORGANIC", "METAL", "STONE"), ways);
        return new Occurrence(ways, List.of());
    }

    static Occurrence ofItem(World world, ObjectMeaning item) {
        String id = item.object().id();
        String type = item.object().kind().replaceFirst("^ITEM_", "");
        List<Fact> ways = new ArrayList<>();
        List<Fact> obstacles = new ArrayList<>();
        AssembledToken noJob = WorldTokens.of(item).last("NO_DEFAULT_JOB");
        if (type.equals("FOOD")) {
            ways.add(new Fact("Any kitchen cooks it.", item.assembly().tokens().get(0)));
        } else if (noJob != null) {
            obstacles.add(new Fact("With NO_DEFAULT_JOB, only a reaction can make it.", noJob));
        } else if (item.object().kind().startsWith("ITEM_")) {
            world.uses(type, id).forEach(use -> add(ways, "Civilizations of %s make it.", use));
            world.uses("DIGGER", id).forEach(use -> add(ways, "Civilizations of %s make it.", use));
        }
        addMakers(world, id, Set.of(type), ways);
        return new Occurrence(ways, obstacles);
    }

    static Occurrence ofInteraction(World world, ObjectMeaning interaction) {
        String id = interaction.object().id();
        List<Fact> ways = new ArrayList<>();
        for (AssembledToken source : WorldTokens.of(interaction).named("I_SOURCE")) {
            if (!NEED_A_USER.contains(source.field(1))) {
                add(ways, new Fact("The world brings it about, as a " + source.field(1) + " source.", source));
            }
        }
        world.uses("CAN_DO_INTERACTION", id).forEach(use -> add(ways, "%s has it as an ability.", use));
        world.uses("SPECIALATTACK_INTERACTION", id).forEach(use -> add(ways, "An attack of %s works it.", use));
        for (String name : List.of("CDI", "IS_CDI", "CE", "CE_SPECIAL_ATTACK_INTERACTION")) {
            for (World.Use use : world.uses(name, id)) {
                if (follows(use.token(), id, Set.of("INTERACTION"))
                        && !use.object().equals(interaction)) {
                    add(ways, "%s grants it.", use);
                }
            }
        }
        return new Occurrence(ways, List.of());
    }

    /** Adds what makes or yields the thing whose ID stands after one of the keywords. */
    static void addMakers(World world, String id, Set<String> keywords, List<Fact> ways) {
        for (World.Use use : world.uses("PRODUCT", id)) {
            if (follows(use.token(), id, keywords)) add(ways, "The reaction %s makes it.", use);
        }
        for (String name : YIELDING) {
            for (World.Use use : world.uses(name, id)) {
                if (follows(use.token(), id, keywords)) add(ways, "%s yields it.", use);
            }
        }
    }

    private static boolean follows(AssembledToken token, String id, Set<String> keywords) {
        for (int field = 2; field < token.fieldCount(); field++) {
            if (token.field(field).equals(id) && keywords.contains(token.field(field - 1))) return true;
        }
        return false;
    }

    /** Adds a sentence whose %s is the ID of the object that has the token. */
    static void add(List<Fact> facts, String sentence, World.Use use) {
        add(facts, new Fact(sentence.replace("%s", use.object().object().id()), use.token()));
    }

    // An object's tokens come together, so a repeat can only be of the last fact.
    private static void add(List<Fact> facts, Fact fact) {
        if (facts.isEmpty() || !facts.get(facts.size() - 1).text().equals(fact.text())) facts.add(fact);
    }
}
