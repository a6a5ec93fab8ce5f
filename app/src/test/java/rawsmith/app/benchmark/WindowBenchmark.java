package rawsmith.app.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measures the real window and the language server, from what a user does to what the user sees. It needs a display and the
 * corpus, and times the launcher in the environment variable RAWSMITH, else the checkout's.
 *
 * <p>Arguments choose among {@link #PARTS}; the default is all.
 */
public final class WindowBenchmark {
    static final Path ROOT =
            Path.of(System.getProperty("rawsmith.root", ".")).toAbsolutePath().normalize();
    static final Path CORPUS = Path.of(System.getenv()
                    .getOrDefault(
                            "RAWSMITH_CORPUS", ROOT.resolve("../shared/corpus").toString()))
            .toAbsolutePath()
            .normalize();

    static final String LAUNCHER =
            System.getenv().getOrDefault("RAWSMITH", ROOT.resolve("rawsmith").toString());
    private static final List<String> PARTS = List.of("launch", "lsp", "open", "keys", "underline", "idle", "memory");

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        List<String> parts = new ArrayList<>(arguments.length == 0 ? PARTS : List.of(arguments));
        Path scratch = Files.createTempDirectory("rawsmith-benchmark");
        int status = 0;
        try {
            if (parts.remove("launch")) {
                LaunchTime.report(scratch);
            }
            if (parts.remove("lsp")) {
                ServerLatency.report(scratch);
            }
            if (!parts.isEmpty()) {
                List<String> command = java(RunningWindow.class);
                command.add(1, "@" + ROOT.resolve("app/src/main/launcher/window.options"));
                command.add(scratch.toString());
                command.addAll(parts);
                status = new ProcessBuilder(command).inheritIO().start().waitFor();
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
        System.exit(status);
    }

    /** The command that runs a class with JavaFX on the module path, and otherwise as a plain JVM would. */
    static List<String> java(Class<?> main) {
        Map<Boolean, String> paths = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("monocle"))
                .collect(Collectors.partitioningBy(
                        entry -> entry.matches(".*javafx-(base|graphics|controls)-[^/\\\\]*"),
                        Collectors.joining(File.pathSeparator)));
        return new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Drawsmith.root=" + ROOT,
                "--module-path=" + paths.get(true),
                "--add-modules=javafx.controls",
                "-cp",
                paths.get(false),
                main.getName()));
    }

    static Path copy(Path folder, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(folder.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }
        return target;
    }

    static double percentile(List<Double> values, double share) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.get((int) Math.ceil(share * sorted.size()) - 1);
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
