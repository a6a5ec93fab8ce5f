package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * The few tokens of one assembled object that bear on the world around it. They are kept with the object, so that an
 * edit elsewhere need not look for them again.
 */
public record WorldTokens(List<AssembledToken> all) {
    private static final Set<String> NAMES = Set.of(
            """
            BIOME UNDERGROUND_DEPTH FREQUENCY CHANGE_FREQUENCY_PERC UBIQUITOUS GOOD EVIL DOES_NOT_EXIST LARGE_ROAMING \
            VERMIN_GROUNDER VERMIN_EATER VERMIN_ROTTER VERMIN_FISH VERMIN_SOIL VERMIN_SOIL_COLONY MEGABEAST SEMIMEGABEAST \
            FEATURE_BEAST DEMON UNIQUE_DEMON NIGHT_CREATURE NIGHT_CREATURE_HUNTER NIGHT_CREATURE_BOGEYMAN \
            NIGHT_CREATURE_NIGHTMARE EQUIPMENT_WAGON COMMON_DOMESTIC OUTSIDER_CONTROLLABLE CREATURE_CLASS \
            TREE GRASS SEED SPRING SUMMER AUTUMN WINTER \
            SEDIMENTARY METAMORPHIC IGNEOUS_EXTRUSIVE IGNEOUS_INTRUSIVE SOIL SOIL_OCEAN SOIL_SAND ENVIRONMENT \
            ENVIRONMENT_SPEC LAVA DEEP_SPECIAL DEEP_SURFACE DIVINE MYTHICAL MYTHICAL_REMNANT MYTHICAL_SUBSTANCE \
            METAL_ORE THREAD_METAL REACTION_CLASS MATERIAL_REACTION_PRODUCT ITEM_REACTION_PRODUCT \
            PRODUCT IE_ITEM ITEMCORPSE EBO_ITEM HIVE_PRODUCT LAYS_UNUSUAL_EGGS GROWTH_ITEM TISSUE_MATERIAL MILKABLE \
            WEBBER EXTRACT BASIC_MAT MILL THREAD DRINK EXTRACT_BARREL EXTRACT_VIAL EXTRACT_STILL_VIAL \
            CREATURE CE CDI IS_CDI CAN_DO_INTERACTION SPECIALATTACK_INTERACTION CE_SPECIAL_ATTACK_INTERACTION I_SOURCE \
            SYN_CLASS SYN_IDENTIFIER CLASS CATEGORY CATEGORY_NAME NO_DEFAULT_JOB TOOL_USE \
            ANIMAL_TOKEN ANIMAL_CLASS SITE_CONTROLLABLE CIV_CONTROLLABLE START_BIOME EXCLUSIVE_START_BIOME LAYER_LINKED \
            MAX_STARTING_CIV_NUMBER SITE_GUARDIAN PERMITTED_REACTION PERMITTED_BUILDING BUILDING FORTRESS_MODE_ENABLED \
            ADVENTURE_MODE_ENABLED WORLDGEN_ENABLED \
            WEAPON AMMO DIGGER ARMOR HELM GLOVES PANTS SHOES SHIELD SIEGEAMMO TRAPCOMP TOOL TOY INSTRUMENT"""
                    .split(" ", -1));

    public static WorldTokens of(ObjectMeaning object) {
        return object.derive(WorldTokens.class, WorldTokens::read);
    }

    private static WorldTokens read(ObjectMeaning object) {
        List<AssembledToken> tokens = object.assembly().tokens();
        List<AssembledToken> kept = new ArrayList<>();
        for (int i = 1; i < tokens.size(); i++) {
            if (NAMES.contains(tokens.get(i).name())) kept.add(tokens.get(i));
        }
        return new WorldTokens(List.copyOf(kept));
    }

    static void requireKept(String name) {
        if (!NAMES.contains(name)) throw new IllegalArgumentException(name + " is not among the tokens kept");
    }

    public List<AssembledToken> named(String name) {
        requireKept(name);
        List<AssembledToken> found = new ArrayList<>();
        for (AssembledToken token : all) {
            if (token.name().equals(name)) found.add(token);
        }
        return found;
    }

    /** The last token that has one of the names; null if none does. */
    public @Nullable AssembledToken last(String... names) {
        for (String name : names) requireKept(name);
        for (int i = all.size() - 1; i >= 0; i--) {
            for (String name : names) {
                if (all.get(i).name().equals(name)) return all.get(i);
            }
        }
        return null;
    }

    public boolean has(String... names) {
        return last(names) != null;
    }
}
