package rawsmith.app.features.ide.structure;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.editing.navigation.Outline;

/** Folds an object's lines away under its opening token. */
public final class Folding {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");

    private final Ide ide;
    private final CodeArea area;
    private KeyCode arrow = KeyCode.UNDEFINED;

    /** The last line of each object that has several, by its first; both from 0. */
    private final ObjectProperty<TreeMap<Integer, Integer>> objects = new SimpleObjectProperty<>(new TreeMap<>());

    private Folding(Ide ide, Editor editor, Outlines outlines) {
        this.ide = ide;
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
            all.put(editor, new Folding(ide, editor, outlines));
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
            toggle(line);
        });
        return marker;
    }

    private boolean isHidden(int line) {
        return line < area.getParagraphs().size() && area.isFolded(line);
    }

    private void toggleAtCaret() {
        Integer first = objects.get().floorKey(area.getCurrentParagraph());
        if (first != null) {
            toggle(first);
        }
    }

    private void toggle(int first) {
        BitSet hidden = hiddenLines();
        if (isHidden(first + 1)) {
            hidden.clear(first + 1, lastHiddenUnder(first) + 1);
        } else {
            hidden.set(first + 1, objects.get().getOrDefault(first, first) + 1);
        }
        hide(hidden);
    }

    private void setAll(boolean folded) {
        BitSet hidden = new BitSet();
        if (folded) {
            objects.get().forEach((first, last) -> hidden.set(first + 1, last + 1));
        }
        hide(hidden);
    }

    private BitSet hiddenLines() {
        BitSet hidden = new BitSet();
        IntStream.range(0, area.getParagraphs().size()).filter(area::isFolded).forEach(hidden::set);
        return hidden;
    }

    private void leaveFold(KeyCode key) {
        int line = area.getCurrentParagraph();
        if (!isHidden(line)) {
            return;
        }
        int head = visibleLineAt(line);
        int after = lastHiddenUnder(head) + 1;
        if (area.getSelection().getLength() > 0 || !key.isArrowKey()) {
            toggle(head);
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

    /** Hides these lines and shows the rest, in one change of the area. */
    private void hide(BitSet hidden) {
        BitSet before = hiddenLines();
        if (hidden.cardinality() > before.cardinality() && !FoldLimit.allows(hidden)) {
            ide.tell(
                    "That is too much to fold: the editor would crawl. The Outline lists the objects and their parts.");
            return;
        }
        BitSet changed = (BitSet) hidden.clone();
        changed.xor(before);
        // The outline may be a key behind the text.
        int last = Math.min(changed.length(), area.getParagraphs().size()) - 1;
        int head = changed.nextSetBit(0) - 1;
        if (head < 0 || last <= head) {
            return;
        }
        // RichTextFX's own folding pushes the caret out of folds, which would send every jump into one astray.
        int from = area.getAbsolutePosition(head, area.getParagraphLength(head));
        int to = area.getAbsolutePosition(last, area.getParagraphLength(last));
        PrimitiveIterator.OfInt lines = IntStream.rangeClosed(head, last).iterator();
        keepingCaret(() -> area.replace(
                from,
                to,
                ReadOnlyStyledDocument.from(area.subDocument(from, to))
                        .mapParagraphs(paragraph -> paragraph.setParagraphStyle(
                                hidden.get(lines.nextInt()) ? List.of("collapse") : List.of()))));
        area.recreateParagraphGraphic(head);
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
