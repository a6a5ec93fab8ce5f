package rawsmith.app.benchmark;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.shape.Rectangle;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpan;

/**
 * From a key to the last painted frame that changes the line's colours, the completion list or the caret's place in the
 * status bar. Underlines are timed by {@link UnderlineLatency}.
 */
final class SettledScreen implements Runnable {
    private static final int QUIET_MILLIS = 500;

    private final CodeArea area;
    private final Scene scene;
    private List<Object> seen = List.of();
    private volatile long lastChange;

    private SettledScreen(CodeArea area) {
        this.area = area;
        scene = area.getScene();
    }

    static List<Double> type(CodeArea area, String words) throws InterruptedException {
        SettledScreen screen = RunningWindow.get(() -> new SettledScreen(area));
        RunningWindow.run(() -> screen.scene.addPostLayoutPulseListener(screen));
        List<Double> times = new ArrayList<>();
        for (String letter : words.split("", words.length())) {
            long start = System.nanoTime();
            RunningWindow.run(() -> Keyboard.type(area, letter));
            do {
                Thread.sleep(QUIET_MILLIS / 10);
            } while (screen.lastChange < start || (System.nanoTime() - screen.lastChange) / 1e6 < QUIET_MILLIS);
            times.add((screen.lastChange - start) / 1e6);
        }
        RunningWindow.run(() -> screen.scene.removePostLayoutPulseListener(screen));
        return times;
    }

    @Override
    public void run() {
        List<Object> now = List.of(colours(), completions(), ((Labeled) scene.lookup("#caret-position")).getText());
        if (!now.equals(seen)) {
            seen = now;
            Platform.runLater(() -> {
                // Returns when the frame before it is drawn.
                new Rectangle(1, 1).snapshot(null, null);
                lastChange = System.nanoTime();
            });
        }
    }

    private List<List<String>> colours() {
        List<List<String>> byLetter = new ArrayList<>();
        for (StyleSpan<Collection<String>> span : area.getStyleSpans(area.getCurrentParagraph())) {
            byLetter.addAll(Collections.nCopies(
                    span.getLength(),
                    span.getStyle().stream()
                            .filter(style -> !style.startsWith("problem-"))
                            .toList()));
        }
        return byLetter;
    }

    private List<?> completions() {
        Node list = area.getParent().getParent().lookup("#completions");
        return list instanceof ListView<?> rows && rows.getParent().isVisible()
                ? List.copyOf(rows.getItems())
                : List.of();
    }
}
