package rawsmith.app.editing.editor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.parser.source.text.LineChange;

/** A bar in the gutter beside each line that differs from the file as it was last saved. */
public final class ChangedLines {
    private static final Duration TYPING_PAUSE = Duration.millis(200);

    private final Editor editor;
    private final Map<Region, Integer> rowsOfBars = new WeakHashMap<>();
    private Map<Integer, LineChange> changes = Map.of();

    private ChangedLines(Editor editor) {
        this.editor = editor;
    }

    public static void install(Editor editor, Tasks tasks) {
        ChangedLines lines = new ChangedLines(editor);
        Refresher<Map<Integer, LineChange>> comparing =
                new Refresher<>(tasks, "Comparing with the saved file", lines::comparison, lines::show);
        PauseTransition pause = new PauseTransition(TYPING_PAUSE);
        pause.setOnFinished(event -> comparing.request());
        editor.own(editor.document().onChange(change -> pause.playFromStart()));
        editor.own(editor.document().modified().subscribe((before, now) -> pause.playFromStart()));
        editor.own(pause::stop);
        editor.addGutter(lines::bar);
        if (editor.document().modified().getValue()) {
            comparing.request();
        }
    }

    private Supplier<Map<Integer, LineChange>> comparison() {
        String saved = editor.document().saved().text();
        String text = editor.document().text();
        return () -> saved.equals(text) ? Map.of() : LineChange.between(saved, text);
    }

    private void show(Map<Integer, LineChange> found) {
        changes = found;
        rowsOfBars.forEach(this::paint);
    }

    private Node bar(int row) {
        Region bar = new Region();
        rowsOfBars.put(bar, row);
        paint(bar, row);
        return bar;
    }

    private void paint(Region bar, int row) {
        LineChange change = changes.isEmpty() ? null : changes.get(editor.area().lineOf(row));
        if (change == null && hidesAChange(row + 1)) {
            change = LineChange.CHANGED;
        }
        List<String> classes = change == null
                ? List.of("change-bar")
                : List.of(
                        "change-bar",
                        "line-" + change.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (!classes.equals(bar.getStyleClass())) {
            bar.getStyleClass().setAll(classes);
        }
    }

    private boolean hidesAChange(int row) {
        FoldingArea area = editor.area();
        if (!area.isHidden(row)) {
            return false;
        }
        int first = area.lineOf(row);
        int end = area.lineOf(row + 1);
        return changes.keySet().stream().anyMatch(line -> first <= line && line < end);
    }
}
