package rawsmith.parser;

import java.util.List;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** A mod in which files, objects and local IDs all depend on each other, and which has no dangling reference. */
public final class SmallWorld {
    private SmallWorld() {}

    public static Raws raws() {
        return Raws.mod()
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:SOFT]\n[MATERIAL_VALUE:1]\n")
                .with("TISSUE_TEMPLATE", "[TISSUE_TEMPLATE:HIDE_LAYER]\n[TISSUE_MATERIAL:LOCAL_CREATURE_MAT:HIDE]\n")
                .with(
                        "BODY",
                        "[BODY:BLOB]\n[BP:UB:body:STP][UPPERBODY][CATEGORY:TRUNK]\n[BP:H:head:STP][CONTYPE:UPPERBODY][HEAD]\n")
                .with(
                        "BODY_DETAIL_PLAN",
                        "[BODY_DETAIL_PLAN:PARTS]\n[ADD_MATERIAL:HIDE:SOFT]\n[ADD_TISSUE:RIND:HIDE_LAYER]\n[BP_LAYERS:BY_CATEGORY:ALL:RIND:1]\n")
                .with(
                        "CREATURE_VARIATION",
                        "[CREATURE_VARIATION:FAVOUR]\n[CV_NEW_TAG:SELECT_CASTE:!ARG1]\n[CV_NEW_TAG:PETVALUE:9]\n[CV_REMOVE_TAG:PET]\n")
                .with(
                        "CREATURE",
                        """
                        [CREATURE:MOTH]
                        [BODY:BLOB][BODY_DETAIL_PLAN:PARTS][PET]
                        [USE_MATERIAL_TEMPLATE:SILK:SOFT]
                        [WEBBER:LOCAL_CREATURE_MAT:SILK]
                        [CASTE:QUEEN][FEMALE]
                        [CASTE:DRONE][MALE]
                        [CREATURE:GREAT_MOTH]
                        [COPY_TAGS_FROM:MOTH]
                        [APPLY_CREATURE_VARIATION:FAVOUR:QUEEN]
                        [GO_TO_TAG:CASTE:DRONE][PREFSTRING:MOTH]
                        [CREATURE:BEE]
                        [BODY:BLOB][BODY_DETAIL_PLAN:PARTS]
                        [CASTE:QUEEN][WEBBER:CREATURE_MAT:MOTH:SILK]
                        """)
                .with(
                        "ENTITY",
                        "[ENTITY:HIVE]\n[CREATURE:MOTH]\n[PERMITTED_REACTION:SPIN]\n[POSITION:QUEEN]\n[POSITION:MAID][APPOINTED_BY:QUEEN]\n")
                .with(
                        "REACTION",
                        "[REACTION:SPIN]\n[REAGENT:web:1:THREAD:NONE:CREATURE_MAT:MOTH:SILK]\n[PRODUCT:100:1:CLOTH:NONE:GET_MATERIAL_FROM_REAGENT:web:NONE]\n")
                .with("TILE_PAGE", "[TILE_PAGE:MOTH]\n[FILE:moth.png]\n[TILE_DIM:32:32]\n[PAGE_DIM:2:1]\n")
                .with(
                        "GRAPHICS",
                        "[CREATURE_CASTE_GRAPHICS:MOTH:QUEEN]\n[DEFAULT:MOTH:1:0:AS_IS]\n[CREATURE_GRAPHICS:BEE]\n[LAYER_SET:DEFAULT]\n[LAYER:A:MOTH:0:0]\n[CONDITION_CASTE:QUEEN]\n")
                .image("moth.png", ImageInfo.Status.READABLE, 64, 32)
                .nextMod("patch")
                .with("CREATURE", "[SELECT_CREATURE:MOTH]\n[SELECT_CASTE:QUEEN]\n[FLIER]\n");
    }

    public static List<RawFile> reportedFiles(Workspace workspace) {
        return workspace.mods().stream()
                .flatMap(mod -> mod.files().stream())
                .filter(RawFile::reported)
                .toList();
    }
}
