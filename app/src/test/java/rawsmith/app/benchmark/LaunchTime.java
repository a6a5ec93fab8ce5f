package rawsmith.app.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.window.LaunchMarks;

/** From starting the process to each stage of the start, on the sample mod and on a large one. */
final class LaunchTime {
    private static final int ROUNDS = 5;

    /** The launcher lists the window's classes, then archives them. */
    private static final int WARM_UPS = 2;

    private static final List<String> STAGES =
            List.of(LaunchMarks.EDITABLE, LaunchMarks.USABLE, LaunchMarks.OPEN_FILES_CHECKED, LaunchMarks.ALL_CHECKED);

    private LaunchTime() {}

    static void report(Path scratch) throws IOException, InterruptedException {
        Path home = scratch.resolve("launch-home");
        Settings settings = Settings.load(home.resolve("config"));
        new GameOptions(GameOptions.Source.FOLDER, WindowBenchmark.CORPUS.resolve("vanilla-52.03"), null)
                .write(settings);
        settings.flush();
        String mod = LargeMod.in(scratch).toString();
        List<String> sample = List.of(WindowBenchmark.LAUNCHER);
        for (int i = 0; i < WARM_UPS; i++) {
            time(sample, home, STAGES, 10);
        }
        Map<String, List<Double>> times = new HashMap<>();
        for (int i = 0; i < ROUNDS; i++) {
            add(times, "bare ", time(WindowBenchmark.java(BareWindow.class), home, STAGES.subList(0, 1), 0));
            add(times, "sample ", time(sample, home, STAGES, 0));
            add(
                    times,
                    "large ",
                    time(List.of(WindowBenchmark.LAUNCHER, mod), scratch.resolve("large-home"), STAGES, 0));
            add(times, "", Map.of("check", timeCheck(mod)));
        }
        print(times, "sample", "a bare JavaFX window", "bare " + LaunchMarks.EDITABLE);
        print(times, "large", "check of the same mod", "check");
    }

    private static void add(Map<String, List<Double>> times, String prefix, Map<String, Double> round) {
        round.forEach((stage, millis) ->
                times.computeIfAbsent(prefix + stage, any -> new ArrayList<>()).add(millis));
    }

    private static void print(Map<String, List<Double>> times, String mod, String baselineTitle, String baselineKey) {
        double baseline = WindowBenchmark.percentile(times.get(baselineKey), 0.5);
        for (String stage : STAGES) {
            double median = WindowBenchmark.percentile(times.get(mod + " " + stage), 0.5);
            WindowBenchmark.print(
                    "launch on the %s mod to \"%s\", median of %d: %.0f ms; %s: %.0f ms; ratio %.2f",
                    mod, stage, ROUNDS, median, baselineTitle, baseline, median / baseline);
        }
    }

    private static double timeCheck(String mod) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = new ProcessBuilder(WindowBenchmark.LAUNCHER, "check", mod)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (status > 1) {
            throw new IOException("check of " + mod + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static Map<String, Double> time(List<String> command, Path home, List<String> stages, int lingerSeconds)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("RAWSMITH_DEBUG", "1");
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Drawsmith.home=" + home);
        long start = System.nanoTime();
        Process process = builder.start();
        Map<String, Double> reached = new HashMap<>();
        StringBuilder said = new StringBuilder();
        try (BufferedReader output = process.inputReader()) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                reached.put(line, (System.nanoTime() - start) / 1e6);
                if (reached.keySet().containsAll(stages)) {
                    process.waitFor(lingerSeconds, TimeUnit.SECONDS);
                    return reached;
                }
                said.append('\n').append(line);
            }
            throw new IOException(command.get(0) + " ended before it had started:" + said);
        } finally {
            process.destroy();
            process.waitFor();
        }
    }
}
