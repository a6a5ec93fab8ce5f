package rawsmith.app.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.window.MainWindow;

/** From starting the process to the first painted frame, in which the product shows an editable file. */
final class LaunchTime {
    private static final int ROUNDS = 7;

    /** The launcher builds, then lists the window's classes, then archives them. */
    private static final int WARM_UPS = 3;

    private LaunchTime() {}

    static void report(Path scratch) throws IOException, InterruptedException {
        List<String> product = List.of(System.getenv()
                .getOrDefault(
                        "RAWSMITH", WindowBenchmark.ROOT.resolve("rawsmith").toString()));
        List<String> bare = WindowBenchmark.java(BareWindow.class);
        Path home = scratch.resolve("launch-home");
        Settings settings = Settings.load(home.resolve("config"));
        new GameOptions(GameOptions.Source.FOLDER, WindowBenchmark.CORPUS.resolve("vanilla-52.03"), null)
                .write(settings);
        settings.flush();
        for (int i = 0; i < WARM_UPS; i++) {
            time(product, home, 10);
        }
        List<Double> ours = new ArrayList<>();
        List<Double> baseline = new ArrayList<>();
        for (int i = 0; i < ROUNDS; i++) {
            baseline.add(time(bare, home, 0));
            ours.add(time(product, home, 0));
        }
        double median = WindowBenchmark.percentile(ours, 0.5);
        double bareMedian = WindowBenchmark.percentile(baseline, 0.5);
        WindowBenchmark.print(
                "launch to an editable file, median of %d: %.0f ms; a bare JavaFX window: %.0f ms; ratio %.2f (target 1.5)",
                ROUNDS, median, bareMedian, median / bareMedian);
    }

    private static double time(List<String> command, Path home, int lingerSeconds)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("RAWSMITH_DEBUG", "1");
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Drawsmith.home=" + home);
        long start = System.nanoTime();
        Process process = builder.start();
        StringBuilder said = new StringBuilder();
        try (BufferedReader output = process.inputReader()) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (line.equals(MainWindow.EDITABLE)) {
                    double millis = (System.nanoTime() - start) / 1e6;
                    process.waitFor(lingerSeconds, TimeUnit.SECONDS);
                    return millis;
                }
                said.append('\n').append(line);
            }
            throw new IOException(command.get(0) + " ended without showing a window:" + said);
        } finally {
            process.destroy();
            process.waitFor();
        }
    }
}
