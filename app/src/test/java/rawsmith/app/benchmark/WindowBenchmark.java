package rawsmith.app.benchmark;

import java.io.File;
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
 * Measures the real window against bare JavaFX, each figure a ratio within this one run. It needs a display and the
 * corpus, and times the launcher in the environment variable RAWSMITH, else the checkout's.
 *
 * <p>Arguments choose among {@code launch}, {@code keys}, {@code idle} and {@code memory}; the default is all.
 */
public final class WindowBenchmark {
    static final Path ROOT =
            Path.of(System.getProperty("rawsmith.root", ".")).toAbsolutePath().normalize();
    static final Path CORPUS = Path.of(System.getenv()
                    .getOrDefault(
                            "RAWSMITH_CORPUS", ROOT.resolve("../shared/corpus").toString()))
            .toAbsolutePath()
            .normalize();

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        List<String> parts = new ArrayList<>(
                arguments.length == 0 ? List.of("launch", "keys", "idle", "memory") : List.of(arguments));
        Path scratch = Files.createTempDirectory("rawsmith-benchmark");
        int status = 0;
        try {
            if (parts.remove("launch")) {
                LaunchTime.report(scratch);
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

    static double percentile(List<Double> values, double share) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.get((int) Math.ceil(share * sorted.size()) - 1);
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
