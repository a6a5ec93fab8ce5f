package rawsmith.app.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.reactfx.Subscription;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.parser.syntax.Span;

/** From a key that spoils a token's name to the painted frame in which it is underlined, the typing pause included. */
final class UnderlineLatency {
    private static final int ROUNDS = 7;

    private UnderlineLatency() {}

    static void report(RunningWindow running) throws InterruptedException {
        report(running, "a layer in the longest file", running.longestFile, "[CREATURE_GRAPHICS:ELF]", "[LAYER");
        report(running, "a creature", running.file("creature_standard.txt"), "[CREATURE:DWARF]", "[PREFSTRING");
        report(
                running,
                "SKIN_TEMPLATE",
                running.file("material_template_default.txt"),
                "[MATERIAL_TEMPLATE:SKIN_TEMPLATE]",
                "[STATE_COLOR");
        report(
                running,
                "a gait variation",
                running.file("c_variation_default.txt"),
                "[CREATURE_VARIATION:STANDARD_WALKING_GAITS]",
                "[CV_NEW_TAG");
    }

    private static void report(RunningWindow running, String title, Path file, String object, String token)
            throws InterruptedException {
        CodeArea area = running.show(file);
        int offset = RunningWindow.get(() -> {
            String text = area.getText();
            int end = text.indexOf(token + ":", text.indexOf(object)) + token.length();
            running.workbench.editors().reveal(file, Span.at(end));
            return end;
        });
        running.settle();
        List<Double> times = new ArrayList<>();
        Stalls stalls = Stalls.watch();
        for (int round = 0; round < ROUNDS; round++) {
            times.add(spoil(area, offset));
            running.settle();
            RunningWindow.run(() -> Keyboard.press(area, KeyCode.BACK_SPACE));
            running.settle();
        }
        WindowBenchmark.print(
                "key to underline in %s, median of %d: %.0f ms (target 200), at most %.0f ms; %s",
                title,
                ROUNDS,
                WindowBenchmark.percentile(times, 0.5),
                WindowBenchmark.percentile(times, 1),
                stalls.stop());
    }

    private static double spoil(CodeArea area, int offset) {
        if (RunningWindow.get(() -> isUnderlined(area, offset))) {
            throw new IllegalStateException("The token is underlined before it is spoilt");
        }
        CompletableFuture<Long> painted = new CompletableFuture<>();
        Subscription watch = RunningWindow.get(() -> area.richChanges().subscribe(change -> {
            if (isUnderlined(area, offset)) {
                Frames.afterPainted(area.getScene(), () -> painted.complete(System.nanoTime()));
            }
        }));
        long start = System.nanoTime();
        Platform.runLater(() -> Keyboard.type(area, "Q"));
        long end = painted.orTimeout(1, TimeUnit.MINUTES).join();
        RunningWindow.run(watch::unsubscribe);
        return (end - start) / 1e6;
    }

    private static boolean isUnderlined(CodeArea area, int offset) {
        return area.getStyleOfChar(offset - 1).stream().anyMatch(style -> style.startsWith("problem-"));
    }
}
