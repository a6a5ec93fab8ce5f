package rawsmith.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import rawsmith.app.cli.CommandRunner;
import rawsmith.app.cli.Terminal;

/**
 * Runs the commands on a scratch copy of the sample mod. The launchers record which classes this loads and archive
 * them, which roughly halves the time that a command takes to start. No result of a check is kept.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("rawsmith");
        try {
            for (List<String> command : commands(unpackSample(scratch))) {
                Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
                new CommandRunner(silent, new DesktopWindow()).run(command);
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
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
                List.of("get", stone, "INORGANIC:LAMPSTONE", "MELTING_POINT"),
                List.of("set", stone, "INORGANIC:LAMPSTONE", "MELTING_POINT", "12000"),
                List.of("export", mod, "--out", out + ".json"),
                List.of("render", "creature", mod, "--id", "CAPLING", "--renderer", "software", "--out", out + ".png"));
    }

    static Path unpackSample(Path folder) throws IOException {
        Path mod = folder.resolve("sample-mod");
        String index = new String(bundled("sample-mod.index"), StandardCharsets.UTF_8);
        for (String name : index.lines().toList()) {
            Path file = mod.resolve(name);
            Files.createDirectories(file.getParent());
            Files.write(file, bundled("sample-mod/" + name));
        }
        return mod;
    }

    private static byte[] bundled(String name) throws IOException {
        try (InputStream in = Rehearsal.class.getResourceAsStream("bundled/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        }
    }
}
