package rawsmith.app;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rawsmith.app.cli.Terminal;
import rawsmith.app.editing.project.SampleMod;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.text.TextFile;

/**
 * Runs the commands on a scratch copy of the sample mod. The launchers record which classes this loads and archive
 * them, so that a command starts without reading or verifying them. No result of a check is kept.
 */
public final class ClassListTraining {
    private static final String EDITED_CREATURE =
            """
            creature_training
            [OBJECT:CREATURE]
            [CREATURE:GIANT_CAVE_MOTH]
            [COPY_TAGS_FROM:CAVE_MOTH]
            [CV_REMOVE_TAG:PREFSTRING][CV_NEW_TAG:PREFSTRING:élan]
            [CV_CONVERT_TAG][CVCT_MASTER:NAME][CVCT_TARGET:cave][CVCT_REPLACEMENT:giant cave]
            [APPLY_CURRENT_CREATURE_VARIATION]
            [GO_TO_TAG:FLIER][FLEIR][PETVALUE:many][GO_TO_END]
            [CREATURE:BLOB][BODY:LUMP][USE_MATERIAL_TEMPLATE:GOO:GOO][USE_TISSUE_TEMPLATE:GOO:GOO]
            [BODY_DETAIL_PLAN:GOO:GOO][APPLY_CREATURE_VARIATION:GOO:5][CASTE:ONE][TISSUE_LAYER:BY_TYPE:GRASP:GOO]
            [SELECT_CREATURE:CAPLING][SELECT_CASTE:NOBODY
            """;

    /** A small world, by the type of file. Bodies and supplies are checked only when all that they use is loaded. */
    private static final Map<String, String> PARTS = Map.of(
            "body", "[OBJECT:BODY][BODY:LUMP][BP:UB:lump:STP][UPPERBODY][BP:HD:head:STP][CON:UB][THOUGHT]",
            "b_detail_plan", "[OBJECT:BODY_DETAIL_PLAN][BODY_DETAIL_PLAN:GOO][BP_LAYERS:BY_TOKEN:UB:ARG1:1]",
            "c_variation", "[OBJECT:CREATURE_VARIATION][CREATURE_VARIATION:GOO][CV_NEW_TAG:PETVALUE:!ARG1]",
            "material_template", "[OBJECT:MATERIAL_TEMPLATE][MATERIAL_TEMPLATE:GOO]",
            "tissue_template", "[OBJECT:TISSUE_TEMPLATE][TISSUE_TEMPLATE:GOO][TISSUE_MATERIAL:LOCAL_CREATURE_MAT:GOO]",
            "plant",
                    "[OBJECT:PLANT][PLANT:MOSS][BIOME:ANY_FOREST][USE_MATERIAL_TEMPLATE:GOO:GOO][SEED:s:s:0:0:1:LOCAL_PLANT_MAT:GOO]",
            "item", "[OBJECT:ITEM][ITEM_ARMOR:ITEM_ARMOR_SACK][LAYER:OVER][SOFT][ITEM_WEAPON:ITEM_WEAPON_STICK]",
            "reaction",
                    "[OBJECT:REACTION][REACTION:MASH][BUILDING:QUERN:NONE][REAGENT:a:1:PLANT:NONE:NONE:NONE][ANY_BONE_MATERIAL]"
                            + "[REAGENT:b:1:BOULDER:NONE:INORGANIC:LAMPSTONE][REACTION_CLASS:GOO][PRODUCT:100:1:BAR:NONE:COAL:NONE]",
            "entity",
                    "[OBJECT:ENTITY][ENTITY:CAPS][CREATURE:CAPLING][SITE_CONTROLLABLE][START_BIOME:ANY_FOREST]"
                            + "[OUTDOOR_FARMING][ARMOR:ITEM_ARMOR_SACK:COMMON][WEAPON:ITEM_WEAPON_STICK][PERMITTED_REACTION:MASH]");

    private ClassListTraining() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("rawsmith");
        try {
            for (List<String> command : commands(unpackSample(scratch))) {
                Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
                Main.run(command, silent);
            }
        } finally {
            Folders.deleteTree(scratch);
        }
    }

    static List<List<String>> commands(Path sample) {
        String mod = sample.toString();
        String stone = sample.resolve("objects/inorganic_lampstone.txt").toString();
        String out = sample.resolveSibling("out").toString();
        return List.of(
                List.of("--help"),
                List.of("check", mod),
                // Without the game most references dangle, so the code that reports problems runs too.
                List.of("check", mod, "--game", "none", "--ignore", "missing-image"),
                List.of("check", mod, "--game", "none", "--format", "json"),
                List.of("show", mod, "--object", "CREATURE:CAVE_MOTH"),
                List.of("explain", mod, "--game", "none", "--object", "REACTION:MASH"),
                List.of("explain", mod, "--game", "none", "--object", "CREATURE:BLOB"),
                List.of("get", stone, "INORGANIC:LAMPSTONE", "MELTING_POINT"),
                List.of("set", stone, "INORGANIC:LAMPSTONE", "MELTING_POINT", "12000"),
                List.of("export", mod, "--out", out + ".json"),
                List.of("render", "creature", mod, "--id", "CAPLING", "--renderer", "software", "--out", out + ".png"));
    }

    /** The sample mod, and beside its files some with an accent, a whole body and the tokens that edit creatures. */
    static Path unpackSample(Path folder) throws IOException {
        Path objects = Objects.requireNonNull(SampleMod.copyInto(folder).getParent());
        TextFiles.write(objects.resolve("creature_training.txt"), TextFile.of(EDITED_CREATURE));
        for (Map.Entry<String, String> part : PARTS.entrySet()) {
            String name = part.getKey() + "_training";
            TextFiles.write(objects.resolve(name + ".txt"), TextFile.of(name + "\n" + part.getValue()));
        }
        return Objects.requireNonNull(objects.getParent());
    }
}
