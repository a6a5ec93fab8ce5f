package rawsmith.parser.objects.world;

import static java.util.Map.entry;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.objects.assembly.AssembledToken;

/** What a reagent can ask of a material, spelt as the material's token is: BONE, or REACTION_CLASS:FLUX. */
public final class MaterialTraits {
    /** The two kinds of reaction product share their names, and a reagent that asks for one takes either. */
    public static final String PRODUCT = "MATERIAL_REACTION_PRODUCT:";

    static final String OF_A_PLANT = "PLANT_MAT";

    private static final Map<String, String> FLAGS_BY_CONDITION = Map.ofEntries(
            entry("ANY_BONE_MATERIAL", "BONE"),
            entry("ANY_GEM_MATERIAL", "IS_GEM"),
            entry("ANY_HORN_MATERIAL", "HORN"),
            entry("ANY_LEATHER_MATERIAL", "LEATHER"),
            entry("ANY_PEARL_MATERIAL", "PEARL"),
            entry("ANY_PLANT_MATERIAL", OF_A_PLANT),
            entry("ANY_SHELL_MATERIAL", "SHELL"),
            entry("ANY_SILK_MATERIAL", "SILK"),
            entry("ANY_SOAP_MATERIAL", "SOAP"),
            entry("ANY_STONE_MATERIAL", "IS_STONE"),
            entry("ANY_TOOTH_MATERIAL", "TOOTH"),
            entry("ANY_WOOD_MATERIAL", "WOOD"),
            entry("ANY_YARN_MATERIAL", "YARN"),
            entry("GLASS_MATERIAL", "IS_GLASS"),
            entry("HARD_ITEM_MATERIAL", "ITEMS_HARD"),
            entry("METAL_ITEM_MATERIAL", "ITEMS_METAL"),
            entry("IS_SAND_MATERIAL", "SOIL_SAND"),
            entry("IS_DIVINE_MATERIAL", "DIVINE"));
    private static final Set<String> FLAGS = Set.copyOf(FLAGS_BY_CONDITION.values());

    private MaterialTraits() {}

    /** Empty for a condition that is about the item and not its material. */
    static String wantedBy(AssembledToken condition) {
        return switch (condition.name()) {
            case "HAS_MATERIAL_REACTION_PRODUCT", "HAS_ITEM_REACTION_PRODUCT" -> PRODUCT + condition.field(1);
            case "REACTION_CLASS", "METAL_ORE" -> condition.name() + ":" + condition.field(1);
            default -> FLAGS_BY_CONDITION.getOrDefault(condition.name(), "");
        };
    }

    public static Set<String> of(List<AssembledToken> material, boolean ofAPlant) {
        Set<String> traits = new HashSet<>();
        if (ofAPlant) traits.add(OF_A_PLANT);
        for (AssembledToken token : material) {
            switch (token.name()) {
                case "MATERIAL_REACTION_PRODUCT", "ITEM_REACTION_PRODUCT" -> traits.add(PRODUCT + token.field(1));
                case "REACTION_CLASS", "METAL_ORE" -> traits.add(token.name() + ":" + token.field(1));
                default -> {
                    if (FLAGS.contains(token.name())) traits.add(token.name());
                }
            }
        }
        return Set.copyOf(traits);
    }
}
