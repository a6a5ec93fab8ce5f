package rawsmith.app.features.ide.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import rawsmith.app.editing.editor.Scrolling;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.parser.editing.navigation.Outline;
import rawsmith.parser.syntax.Span;

/** Folds an object's lines away under its opening token. */
public final class Folding {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");

    private final FoldingArea area;
    private KeyCode arrow = KeyCode.UNDEFINED;

    /** The last line of each object that has several, by its first; both from 0. */
    private final ObjectProperty<TreeMap<Integer, Integer>> objects = new SimpleObjectProperty<>(new TreeMap<>());

    private Folding(Editor editor, Outlines outlines) {
        area = editor.area();
        editor.own(outlines.current().subscribe(current -> {
            if (current != null && current.path().equals(editor.document().path())) {
                follow(current);
            }
        }));
        editor.addGutter(this::marker);
        // The arrow keys step over a fold; a jump or a search that leads into one opens it.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> arrow = event.getCode());
        area.addEventFilter(KeyEvent.KEY_RELEASED, event -> arrow = KeyCode.UNDEFINED);
        area.currentParagraphProperty().addListener((line, before, now) -> {
            if (area.isHidden(now)) {
                KeyCode key = arrow;
                Platform.runLater(() -> leaveFold(key));
            }
        });
    }

    public static void install(Ide ide, Outlines outlines) {
        Map<Editor, Folding> all = new HashMap<>();
        ide.workbench().editors().addPlugin(editor -> {
            all.put(editor, new Folding(editor, outlines));
            editor.own(() -> all.remove(editor));
        });
        Function<Editor, Folding> of = editor -> Objects.requireNonNull(all.get(editor));
        ide.addCommand(
                "view.fold",
                MenuGroup.VIEW_FOLDING,
                "Fold or Unfold Object",
                editor -> of.apply(editor).toggleAtCaret(),
                "Shortcut+Shift+Open Bracket",
                "Shortcut+M");
        ide.addCommand("view.foldAll", MenuGroup.VIEW_FOLDING, "Fold All Objects", editor -> of.apply(editor)
                .setAll(true));
        ide.addCommand(
                "view.unfoldAll",
                MenuGroup.VIEW_FOLDING,
                "Unfold All Objects",
                editor -> of.apply(editor).setAll(false),
                "Shortcut+Shift+Close Bracket");
    }

    private void follow(Outlines.Current current) {
        TreeMap<Integer, Integer> found = new TreeMap<>();
        for (Outline object : current.objects()) {
            int first = current.lines().lineAt(object.span().start()) - 1;
            int last = current.lines().lineAt(object.span().end()) - 1;
            if (last > first) {
                found.put(first, last);
            }
        }
        if (!found.equals(objects.get())) {
            objects.set(found);
        }
    }

    private Node marker(int row) {
        Region marker = new Region();
        marker.getStyleClass().add("ide-fold");
        int line = area.lineOf(row);
        boolean folded = area.isHidden(row + 1);
        marker.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> folded || objects.get().containsKey(line), objects));
        marker.pseudoClassStateChanged(FOLDED, folded);
        marker.setPickOnBounds(true);
        marker.setOnMousePressed(event -> {
            event.consume();
            toggle(row);
        });
        return marker;
    }

    private void toggleAtCaret() {
        Integer first = objects.get().floorKey(area.lineOf(area.getCurrentParagraph()));
        if (first != null) {
            toggle(area.rowOf(first));
            Scrolling.select(area, Span.at(area.getCaretPosition()));
        }
    }

    private void toggle(int row) {
        if (area.isHidden(row + 1)) {
            area.unfold(Span.at(area.getAbsolutePosition(row + 1, 0)));
        } else {
            int first = area.lineOf(row);
            area.fold(List.of(span(first, objects.get().getOrDefault(first, first))));
        }
    }

    private void setAll(boolean folded) {
        area.unfold(new Span(0, area.getLength()));
        if (folded) {
            List<Span> all = new ArrayList<>();
            objects.get().forEach((first, last) -> all.add(span(first, last)));
            area.fold(all);
        }
        Scrolling.select(area, Span.at(area.getCaretPosition()));
    }

    private Span span(int firstLine, int lastLine) {
        return new Span(startOf(firstLine), startOf(lastLine));
    }

    /** The outline may be a key behind the text, and name a line that is gone. */
    private int startOf(int line) {
        return area.getAbsolutePosition(
                Math.min(area.rowOf(line), area.getParagraphs().size() - 1), 0);
    }

    private void leaveFold(KeyCode key) {
        int row = area.getCurrentParagraph();
        if (!area.isHidden(row)) {
            return;
        }
        boolean onwards = (key == KeyCode.DOWN || key == KeyCode.RIGHT)
                && row + 1 < area.getParagraphs().size();
        if (!key.isArrowKey()) {
            area.unfold(Span.at(area.getCaretPosition()));
        } else {
            boolean selecting = area.getSelection().getLength() > 0;
            int target = onwards
                    ? area.getAbsolutePosition(row + 1, 0)
                    : area.getAbsolutePosition(row - 1, key == KeyCode.UP ? 0 : area.getParagraphLength(row - 1));
            area.selectRange(selecting ? area.getAnchor() : target, target);
        }
        area.requestFollowCaret();
    }
}
