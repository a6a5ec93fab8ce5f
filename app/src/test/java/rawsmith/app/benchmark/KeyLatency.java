package rawsmith.app.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.workbench.tasks.Frames;

/**
 * From a key to its painted letter, in the product and in a bare CodeArea of the same size, font and text; and to the
 * product's {@linkplain SettledScreen settled screen}.
 */
final class KeyLatency {
    private static final String WORDS = "[CONDITION_CASTE:FEMALE] a remark";
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 6;

    private KeyLatency() {}

    static void report(RunningWindow running) throws InterruptedException {
        CodeArea ours = running.show(running.longestFile);
        CodeArea bare = RunningWindow.get(() -> bareCopyOf(ours));
        int lines = RunningWindow.get(() -> ours.getParagraphs().size());
        List<Double> times = new ArrayList<>();
        List<Double> bareTimes = new ArrayList<>();
        // The two take turns, so that whatever else the machine does weighs on both alike.
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            if (round == WARM_UP_ROUNDS) {
                times.clear();
                bareTimes.clear();
            }
            int line = lines * (round + 1) / (WARM_UP_ROUNDS + ROUNDS + 1);
            times.addAll(type(ours, line, round, running));
            bareTimes.addAll(type(bare, line, round, running));
        }
        RunningWindow.run(() -> {
            bare.getScene().getWindow().hide();
            bare.dispose();
        });
        double slow = WindowBenchmark.percentile(times, 0.95);
        double bareSlow = WindowBenchmark.percentile(bareTimes, 0.95);
        WindowBenchmark.print(
                "key to painted letter in %,d lines, 95th percentile of %d: %.1f ms; a bare CodeArea: %.1f ms; ratio %.2f (target 1.25); medians %.1f and %.1f ms",
                lines,
                times.size(),
                slow,
                bareSlow,
                slow / bareSlow,
                WindowBenchmark.percentile(times, 0.5),
                WindowBenchmark.percentile(bareTimes, 0.5));
        reportSettling(running, ours, lines);
    }

    private static void reportSettling(RunningWindow running, CodeArea area, int lines) throws InterruptedException {
        goTo(area, lines / 2 + 3, running);
        List<Double> times = SettledScreen.type(area, WORDS);
        WindowBenchmark.print(
                "key to settled colours, completions and status bar, 95th percentile of %d: %.0f ms; median %.0f ms",
                times.size(), WindowBenchmark.percentile(times, 0.95), WindowBenchmark.percentile(times, 0.5));
        Stalls stalls = Stalls.watch();
        type(area, lines / 3 + 3, 0, running);
        running.settle();
        WindowBenchmark.print("typing, and the pause after it: %s", stalls.stop());
    }

    private static CodeArea bareCopyOf(CodeArea ours) {
        CodeArea bare = new CodeArea(ours.getText());
        bare.setStyle(ours.getStyle());
        Stage stage = new Stage();
        stage.setScene(new Scene(new VirtualizedScrollPane<>(bare), ours.getWidth(), ours.getHeight()));
        stage.show();
        return bare;
    }

    private static void goTo(CodeArea area, int line, RunningWindow running) throws InterruptedException {
        RunningWindow.run(() -> {
            ((Stage) area.getScene().getWindow()).toFront();
            area.getScene().getWindow().requestFocus();
            area.requestFocus();
            area.moveTo(line, area.getParagraphLength(line));
            area.showParagraphAtTop(line - 10);
        });
        running.settle();
    }

    /** Types as people do, with gaps both shorter and longer than the pause after which checking starts. */
    private static List<Double> type(CodeArea area, int line, long seed, RunningWindow running)
            throws InterruptedException {
        goTo(area, line, running);
        Random gaps = new Random(seed);
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < WORDS.length(); i++) {
            times.add(press(area, WORDS.substring(i, i + 1)));
            Thread.sleep(40 + gaps.nextInt(160));
        }
        if (!RunningWindow.get(() -> area.getText(line)).contains("a remark")) {
            throw new IllegalStateException("The keys did not arrive");
        }
        return times;
    }

    private static double press(CodeArea area, String character) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            // Asked for first, so that work which the key puts off until after its frame is not timed with it.
            Frames.afterPainted(area.getScene(), () -> painted.complete(System.nanoTime()));
            Keyboard.type(area, character);
        });
        return (painted.join() - start) / 1e6;
    }
}
