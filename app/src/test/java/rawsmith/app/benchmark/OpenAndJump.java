package rawsmith.app.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.text.Documents;
import rawsmith.parser.syntax.Span;

/** Opening the longest file and jumping to objects, with the stalls until every pane has followed. */
final class OpenAndJump {
    private static final int ROUNDS = 5;

    private OpenAndJump() {}

    static void report(RunningWindow running) throws InterruptedException {
        reportOpening(running);
        reportJumps(running, running.longestFile, "CREATURE_GRAPHICS");
        reportJumps(running, running.file("creature_standard.txt"), "CREATURE");
    }

    private static void reportOpening(RunningWindow running) throws InterruptedException {
        Documents documents = running.workbench.documents();
        List<Double> times = new ArrayList<>();
        Stalls stalls = Stalls.watch();
        for (int round = 0; round < ROUNDS; round++) {
            RunningWindow.get(() ->
                            documents.close(documents.find(running.longestFile).orElseThrow()))
                    .join();
            running.settle();
            long start = System.nanoTime();
            times.add(untilPainted(running.show(running.longestFile), start));
            running.settle();
        }
        print("opening the longest file", times, stalls);
    }

    private static void reportJumps(RunningWindow running, Path file, String opener) throws InterruptedException {
        CodeArea area = running.show(file);
        List<Integer> objects = Pattern.compile("\\[" + opener + ":")
                .matcher(RunningWindow.get(area::getText))
                .results()
                .map(MatchResult::end)
                .toList();
        running.settle();
        List<Double> times = new ArrayList<>();
        Stalls stalls = Stalls.watch();
        for (int round = ROUNDS - 1; round >= 0; round--) {
            Span object = Span.at(objects.get(objects.size() * round / ROUNDS));
            long start = System.nanoTime();
            RunningWindow.run(() -> running.workbench.editors().reveal(file, object));
            times.add(untilPainted(area, start));
            running.settle();
        }
        print("jumping to an object in " + file.getFileName(), times, stalls);
    }

    private static double untilPainted(CodeArea area, long start) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        RunningWindow.run(() -> Frames.afterPainted(area.getScene(), () -> painted.complete(System.nanoTime())));
        return (painted.join() - start) / 1e6;
    }

    private static void print(String title, List<Double> times, Stalls stalls) throws InterruptedException {
        WindowBenchmark.print(
                "%s, to its painted frame, median of %d: %.0f ms; %s",
                title, ROUNDS, WindowBenchmark.percentile(times, 0.5), stalls.stop());
    }
}
