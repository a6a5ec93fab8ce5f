package rawsmith.app.ide.structure;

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
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import rawsmith.app.ide.Ide;
import rawsmith.app.workbench.Editor;
import rawsmith.app.workbench.MenuGroup;
import rawsmith.parser.query.Outline;

/** Folds an object's lines away under its opening token. */
public final class Folding {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");

    private final CodeArea area;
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
            if (isHidden(now)) {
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
                MenuGroup.VIEW_EDITOR,
                "Fold or Unfold Object",
                editor -> of.apply(editor).toggleAtCaret(),
                "Shortcut+Shift+Open Bracket",
                "Shortcut+M");
        ide.addCommand("view.foldAll", MenuGroup.VIEW_EDITOR, "Fold All Objects", editor -> of.apply(editor)
                .setAll(true));
        ide.addCommand(
                "view.unfoldAll",
                MenuGroup.VIEW_EDITOR,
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

    private Node marker(int line) {
        Region marker = new Region();
        marker.getStyleClass().add("ide-fold");
        marker.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> objects.get().containsKey(line) || isHidden(line + 1), objects));
        marker.pseudoClassStateChanged(FOLDED, isHidden(line + 1));
        marker.setPickOnBounds(true);
        marker.setOnMousePressed(event -> {
            event.consume();
            keepingCaret(() -> setFolded(line, !isHidden(line + 1)));
        });
        return marker;
    }

    private boolean isHidden(int line) {
        return line < area.getParagraphs().size() && area.isFolded(line);
    }

    private void toggleAtCaret() {
        Integer first = objects.get().floorKey(area.getCurrentParagraph());
        if (first != null) {
            keepingCaret(() -> setFolded(first, !isHidden(first + 1)));
        }
    }

    private void setAll(boolean folded) {
        keepingCaret(() -> {
            for (int line = 0; line < area.getParagraphs().size(); line++) {
                setFolded(line, folded);
            }
        });
    }

    private void leaveFold(KeyCode key) {
        int line = area.getCurrentParagraph();
        if (!isHidden(line)) {
            return;
        }
        int head = visibleLineAt(line);
        int after = lastHiddenUnder(head) + 1;
        if (area.getSelection().getLength() > 0 || !key.isArrowKey()) {
            keepingCaret(() -> setFolded(head, false));
        } else {
            area.moveTo(
                    (key == KeyCode.DOWN || key == KeyCode.RIGHT)
                                    && after < area.getParagraphs().size()
                            ? after
                            : head,
                    0);
        }
        area.requestFollowCaret();
    }

    private int lastHiddenUnder(int head) {
        int last = head;
        while (isHidden(last + 1)) {
            last++;
        }
        return last;
    }

    private int visibleLineAt(int line) {
        int head = line;
        while (head > 0 && isHidden(head)) {
            head--;
        }
        return head;
    }

    private void setFolded(int first, boolean folded) {
        Integer last = objects.get().get(first);
        if (isHidden(first)
                || folded == isHidden(first + 1)
                || (folded && (last == null || last >= area.getParagraphs().size()))) {
            return;
        }
        // RichTextFX's own folding pushes the caret out of folds, which would send every jump into one astray.
        int end = folded && last != null ? last : lastHiddenUnder(first);
        int from = area.getAbsolutePosition(first, area.getParagraphLength(first));
        int to = area.getAbsolutePosition(end, area.getParagraphLength(end));
        List<String> style = folded ? List.of("collapse") : List.of();
        area.replace(
                from,
                to,
                ReadOnlyStyledDocument.from(area.subDocument(from, to))
                        .mapParagraphs(paragraph -> paragraph.setParagraphStyle(style)));
        area.recreateParagraphGraphic(first);
    }

    // Folding moves the caret; it goes back, or to the line that its own has been folded under.
    private void keepingCaret(Runnable change) {
        int anchor = area.getAnchor();
        int caret = area.getCaretPosition();
        int line = area.getCurrentParagraph();
        change.run();
        if (isHidden(line)) {
            area.moveTo(visibleLineAt(line), 0);
        } else {
            area.selectRange(anchor, caret);
        }
    }
}
