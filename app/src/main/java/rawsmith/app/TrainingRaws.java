package rawsmith.app;

import java.util.Map;

/** Raws for {@link ClassListTraining}, with mistakes of many kinds so that the code which reports them runs too. */
final class TrainingRaws {
    private static final String CREATURES =
            """
[OBJECT:CREATURE]
[CREATURE:GIANT_CAVE_MOTH]
[COPY_TAGS_FROM:CAVE_MOTH]
[CV_REMOVE_TAG:PREFSTRING][CV_NEW_TAG:PREFSTRING:élan]
[CV_CONVERT_TAG][CVCT_MASTER:NAME][CVCT_TARGET:cave][CVCT_REPLACEMENT:giant cave]
[APPLY_CURRENT_CREATURE_VARIATION]
[GO_TO_TAG:FLIER][FLEIR][PETVALUE:many][GO_TO_END]
[CREATURE:BLOB][ATTACK_SKILL:BITE][BODY:LUMP:STUMP][USE_MATERIAL_TEMPLATE:GOO:GOO][USE_TISSUE_TEMPLATE:GOO:GOO]
[USE_MATERIAL_TEMPLATE:GOO:GOO][BODY_DETAIL_PLAN:GOO:GOO][APPLY_CREATURE_VARIATION:GOO:5]
[BIOME:ANY_LAND][BIOME:NOT_FREEZING][BIOME:ALL_MAIN][LARGE_ROAMING][CHILD:1][CREATURE_CLASS:GOO]
[CASTE:ONE][TISSUE_LAYER:BY_TYPE:GRASP:GOO][TISSUE_LAYER:BY_TOKEN:HD:GOO][MILKABLE:LOCAL_CREATURE_MAT:GOO:1]
[SET_BP_GROUP:BY_TOKEN:HD][BP_ADD_TYPE:GELDABLE][ATTACK:BITE:BODYPART:BY_CATEGORY:HAED]
[SET_TL_GROUP:BY_TOKEN:HD:GOO][TL_COLOR_MODIFIER:RED:1:BLUE:1][GOBBLE_VERMIN_CLASS:GOOP]
a remark that names [FLIER] in passing
[CREATURE:BLOB][BIOME:POOL_TEMPERATE_FRESHWATER][LARGE_ROAMING]
[CREATURE:SHY][BIOME:ANY_FOREST]
[SELECT_CREATURE:CAPLING][SELECT_CASTE:NOBODY""";

    private static final String LAYERS =
            """
[OBJECT:GRAPHICS]
[CREATURE_GRAPHICS:BLOB][LAYER_SET:DEFAULT][LAYER_GROUP]
[LAYER:BODY:CAPLING:0:0][CONDITION_NOT_CHILD][CONDITION_BP:BY_TOKEN:HD][BP_PRESENT]
[LAYER:BODY_TOO:CAPLING:99:0][CONDITION_NOT_CHILD][CONDITION_BP:BY_TOKEN:HD][BP_PRESENT]
[LAYER_GROUP][LAYER:HAIR:GONE:0:0][CONDITION_TISSUE_LAYER:BY_TOKEN:HD:GOO][TISSUE_MAY_HAVE_COLOR:RED]
[LAYER_GROUP][LAYER:SACK:CAPLING:0:0][CONDITION_ITEM_WORN:BY_TOKEN:UB:ARMOR:ITEM_ARMOR_BAG]
[CONDITION_MATERIAL_FLAG:ANY_WOOD_MATERIAL][USE_PALETTE:GOO:1]""";

    /** A small world, by the path of each file less its ending. Bodies and supplies are checked only when all that they use is loaded. */
    static final Map<String, String> FILES = Map.ofEntries(
            Map.entry("objects/creature", CREATURES),
            Map.entry(
                    "objects/body",
                    "[OBJECT:BODY][BODY:LUMP][BP:UB:lump:STP][UPPERBODY][BP:HD:head:STP][CON:UB][THOUGHT][CATEGORY:HEAD]"
                            + "[BODY:STUMP][BP:S:stump:STP][CON:NONE]"),
            Map.entry(
                    "objects/b_detail_plan",
                    "[OBJECT:BODY_DETAIL_PLAN][BODY_DETAIL_PLAN:GOO][BP_LAYERS:BY_TOKEN:UB:ARG1:1]"
                            + "[ADD_MATERIAL:OOZE:GOO][BP_RELSIZE:BY_TOKEN:UB:5]"),
            Map.entry(
                    "objects/c_variation",
                    "[OBJECT:CREATURE_VARIATION][CREATURE_VARIATION:GOO][CV_NEW_TAG:PETVALUE:!ARG1]"),
            Map.entry(
                    "objects/material_template",
                    "[OBJECT:MATERIAL_TEMPLATE][MATERIAL_TEMPLATE:GOO][REACTION_CLASS:GOO]"),
            Map.entry(
                    "objects/tissue_template",
                    "[OBJECT:TISSUE_TEMPLATE][TISSUE_TEMPLATE:GOO][TISSUE_MATERIAL:LOCAL_CREATURE_MAT:GOO]"),
            Map.entry(
                    "objects/inorganic",
                    "[OBJECT:INORGANIC][INORGANIC:GOO][USE_MATERIAL_TEMPLATE:GOO][METAL_ORE:GOO:100]"),
            Map.entry("objects/interaction", "[OBJECT:INTERACTION][INTERACTION:OOZE][I_SOURCE:CREATURE_ACTION]"),
            Map.entry(
                    "objects/plant",
                    "[OBJECT:PLANT][PLANT:MOSS][BIOME:ANY_FOREST][USE_MATERIAL_TEMPLATE:GOO:GOO]"
                            + "[SEED:s:s:0:0:1:LOCAL_PLANT_MAT:GOO][DRINK:LOCAL_PLANT_MAT:GOO]"),
            Map.entry(
                    "objects/item",
                    "[OBJECT:ITEM][ITEM_ARMOR:ITEM_ARMOR_SACK][LAYER:OVER][SOFT][ITEM_WEAPON:ITEM_WEAPON_STICK]"),
            Map.entry(
                    "objects/reaction",
                    "[OBJECT:REACTION][REACTION:MASH][BUILDING:QUERN:NONE][REAGENT:a:1:PLANT:NONE:NONE:NONE][ANY_BONE_MATERIAL]"
                            + "[REAGENT:b:1:BOULDER:NONE:INORGANIC:LAMPSTONE][REACTION_CLASS:GOO][PRODUCT:100:1:BAR:NONE:COAL:NONE]"),
            Map.entry(
                    "objects/entity",
                    "[OBJECT:ENTITY][ENTITY:CAPS][CREATURE:CAPLING][CREATURE:BLOB][SITE_CONTROLLABLE][START_BIOME:ANY_FOREST]"
                            + "[OUTDOOR_FARMING][ARMOR:ITEM_ARMOR_SACK:COMMON][WEAPON:ITEM_WEAPON_STICK][PERMITTED_REACTION:MASH]"
                            + "[ANIMAL][ANIMAL_TOKEN:SHY]"),
            Map.entry("graphics/graphics", LAYERS),
            Map.entry(
                    "graphics/tile_page",
                    "[OBJECT:TILE_PAGE][TILE_PAGE:GONE][FILE:images/gone.png][TILE_DIM:32:32][PAGE_DIM_PIXELS:32:32]"),
            Map.entry(
                    "graphics/palette",
                    "[OBJECT:PALETTE][PALETTE:GOO][FILE:images/capling_palette.png][PALETTE_DEFAULT:0][PALETTE_COLOR:RED:1]"));

    private TrainingRaws() {}
}
