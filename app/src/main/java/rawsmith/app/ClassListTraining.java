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
                List.of("check", String.valueOf(sample.getParent()), "--game", "none", "--format", "json"),
                List.of("show", mod, "--object", "CREATURE:CAVE_MOTH"),
                List.of("explain", mod, "--game", "none", "--object", "REACTION:MASH"),
                List.of("explain", mod, "--game", "none", "--object", "CREATURE:BLOB"),
                List.of("get", stone, "INORGANIC:LAMPSTONE", "MELTING_POINT"),
                List.of("set", stone, "INORGANIC:LAMPSTONE", "MELTING_POINT", "12000"),
                List.of("export", mod, "--out", out + ".json"),
                List.of("render", "creature", mod, "--id", "CAPLING", "--renderer", "software", "--out", out + ".png"));
    }

    /** The sample mod, and beside its files those of {@link TrainingRaws}. */
    static Path unpackSample(Path folder) throws IOException {
        Path objects = Objects.requireNonNull(SampleMod.copyInto(folder).getParent());
        Path mod = Objects.requireNonNull(objects.getParent());
        for (Map.Entry<String, String> file : TrainingRaws.FILES.entrySet()) {
            String header = file.getKey().substring(file.getKey().indexOf('/') + 1) + "_training\n";
            TextFiles.write(mod.resolve(file.getKey() + "_training.txt"), TextFile.of(header + file.getValue()));
        }
        return mod;
    }
}
