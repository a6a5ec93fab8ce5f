package rawsmith.parser.fuzz;

import java.util.List;

/** The inputs that each target starts from. */
final class Seeds {
    static final List<String> TARGETS = List.of("Lexer", "Assembler", "ErrorLog");

    private static final String CREATURES =
            """
            [OBJECT:CREATURE_VARIATION][CREATURE_VARIATION:V]
            [CV_REMOVE_TAG:ATTACK][CV_NEW_TAG:MAXAGE:!ARG1:!ARG2][CV_NEW_CTAG:1:2:BIOME:!ARG3]
            [CV_CONVERT_TAG][CVCT_MASTER:BODY][CVCT_TARGET:TEETH][CVCT_REPLACEMENT:HORN:JOINTS]
            [OBJECT:CREATURE][CREATURE:A][COPY_TAGS_FROM:HOUND][APPLY_CREATURE_VARIATION:V:2:3|4:TUNDRA]
            [GO_TO_TAG:BODY][CREATURE_TILE:'a'][GO_TO_END][CV_ADD_TAG:FLIER][APPLY_CURRENT_CREATURE_VARIATION]
            [CASTE:M][BODY:HORN][USE_CASTE:F:M][SELECT_CASTE:ALL][POP_RATIO:0]
            [ATTACK:X:CHILD_TISSUE_LAYER_GROUP:BY_TYPE:HEAD:BY_CATEGORY:HORN:SKIN][ATTACK_SKILL:BITE]
            [SET_TL_GROUP:BY_CATEGORY:ALL:SKIN][TL_COLOR_MODIFIER:RED:1][SET_BP_GROUP:BY_TOKEN:HD][BP_ADD_TYPE:GRASP]
            [CREATURE:B][COPY_TAGS_FROM:A][REMOVE_MATERIAL:SKIN][SELECT_CREATURE:A][CUT_CREATURE:HOUND]
            """;

    private static final String BODIES =
            """
            [OBJECT:BODY][BODY:X][BP:A:a:STP][GRASP][NUMBER:2][BP:B:b:STP][CONTYPE:GRASP][GRASP][CATEGORY:C]
            [OBJECT:BODY_DETAIL_PLAN][BODY_DETAIL_PLAN:P][ADD_TISSUE:ARG1:HAIR_TEMPLATE][BP_LAYERS:BY_CATEGORY:C:ARG1:1]
            [OBJECT:CREATURE][CREATURE:A][BODY:X:TEETH][BODY_DETAIL_PLAN:P:HAIR][TISSUE_LAYER:BY_TOKEN:A:HAIR:TOP]
            [USE_MATERIAL_TEMPLATE:M:HIDE][SYNDROME][CE_PAIN:SEV:1:BP:BY_TYPE:HEAD:ALL:START:0][CE:CREATURE:A:ALL]
            [CAN_DO_INTERACTION:I][CDI:TARGET:A:TOUCHABLE][SECRETION:WATER:NONE:LIQUID:BY_TOKEN:A:HAIR]
            [OBJECT:INTERACTION][INTERACTION:I][I_TARGET:A:CREATURE][I_EFFECT:HIDE][IE_TARGET:A]
            """;

    private static final String WORLD =
            """
            [OBJECT:INORGANIC][INORGANIC:S][USE_MATERIAL_TEMPLATE:PLAIN][METAL_ORE:S:100][DISPLAY_COLOR:1:1:0]
            [OBJECT:PLANT][PLANT:P][USE_MATERIAL_TEMPLATE:M:PLAIN][BASIC_MAT:LOCAL_PLANT_MAT:M][GROWTH:G]
            [OBJECT:ITEM][ITEM_WEAPON:W][NAME:w:ws][SKILL:AXE][SELECT_ITEM:W]
            [OBJECT:BUILDING][BUILDING_WORKSHOP:B][DIM:1:1][BLOCK:1:0][TILE:0:1:'x'][COLOR:0:1:1:0:0]
            [OBJECT:REACTION][REACTION:R][BUILDING:B:NONE][REAGENT:a:1:WEAPON:W:INORGANIC:S]
            [PRODUCT:100:1:BAR:NONE:GET_MATERIAL_FROM_REAGENT:a:NONE]
            [OBJECT:ENTITY][ENTITY:E][CREATURE:HOUND][PERMITTED_REACTION:R][POSITION:K][APPOINTED_BY:K]
            """;

    private static final String GRAPHICS =
            """
            [OBJECT:TILE_PAGE][TILE_PAGE:P][FILE:a.png][TILE_DIM:32:32][PAGE_DIM_PIXELS:64:64]
            [OBJECT:GRAPHICS][LAYER_SET_TEMPLATE:T][LAYER_GROUP][LG_OFFSET:1:1][LAYER:H:ARG_H]
            [CREATURE_GRAPHICS:HOUND][DEFAULT:P:LARGE_IMAGE:0:0:1:1:AS_IS][LAYER_SET:DEFAULT]
            [USE_LAYER_SET_TEMPLATE:T][ARG_H:P:0:0][LS_PALETTE:L][LS_PALETTE_FILE:a.png][LS_PALETTE_DEFAULT:0]
            [LAYER_GROUP][LAYER:A:P:1:1][CONDITION_RANDOM_PART_INDEX:K:1:2][USE_PALETTE:L:1][END_LAYER_GROUP]
            """;

    private static final String LOG =
            """
            *** Error(s) found in the file "data\\installed_mods\\trial (1)\\objects\\creature_trial.txt"
            BEAST:Unrecognized Creature Token: SPEED
            BEAST:Attack GORE seems to have correct format but could not find proper BPs in any caste, so not added
            BEAST:Tissue layer not added because no BP found: BY_TOKEN:F:SKIN
            Unrecognized Biome Token: BOG
            *** Error(s) finalizing the creature BEAST
            undefined local creature material set to default: BEAST HAIR
            BEAST:MALE:head, layer 1: Tissue SCALE was not found, using first tissue instead
            BEAST: Color Mod Ending With (RED,1) Was Not Used
            Duplicate Object: creature HOUND; Offending mods are trial, game
            Impoverished Word Selector
            """;

    private Seeds() {}

    static List<String> of(String target) {
        return switch (target) {
            case "Lexer" ->
                List.of(
                        "header\r\n\r\n[OBJECT:CREATURE]\r\n\t[A:'[':b][C remark] ]\n[]\r[D::\u0082",
                        "\u00ef\u00bb\u00bfheader\n[A:\u00c3\u00a9]",
                        "\u00ff\u00feh\0\n\0[\0A\0]\0");
            case "Assembler" -> List.of(CREATURES, BODIES, WORLD, GRAPHICS);
            case "ErrorLog" -> List.of(LOG);
            default -> throw new IllegalArgumentException("There is no fuzz target " + target);
        };
    }
}
