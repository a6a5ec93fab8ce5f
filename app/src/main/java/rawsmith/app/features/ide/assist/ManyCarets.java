package rawsmith.app.features.ide.assist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.CaretNode;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.editor.Scrolling;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.app.workbench.text.LineStyler;
import rawsmith.app.workbench.text.ScrollMark;
import rawsmith.parser.editing.typing.LineEdit;
import rawsmith.parser.editing.typing.Selections;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.text.LineEnds;
import rawsmith.parser.syntax.Span;

/**
 * Selects further occurrences of the selected text, and types in all of them at once. The area's own selection is the
 * newest. Anything else that moves it, or changes the text, leaves just that one.
 */
public final class ManyCarets {
    /** A caret is a node that every row listens to, so only this many on each side of the newest are drawn. */
    private static final int CARETS_DRAWN = 50;

    private final Ide ide;
    private final Editor editor;
    private final FoldingArea area;
    private final List<CaretNode> carets = new ArrayList<>();
    private @Nullable Selections selections;
    private boolean wholeWords;
    private boolean acting;

    private ManyCarets(Ide ide, Editor editor) {
        this.ide = ide;
        this.editor = editor;
        area = editor.area();
        editor.addStyler(this::style);
        // On the parent, to come before completion and the closing of brackets, which know one caret only.
        area.getParent().addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.getParent().addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        area.getParent().addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, this::composed);
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> end());
        editor.own(area.selectionProperty().subscribe((before, now) -> end()));
        editor.own(editor.document().onChange(change -> end()));
    }

    public static void install(Ide ide) {
        Map<Editor, ManyCarets> all = new HashMap<>();
        ide.workbench().editors().addPlugin(editor -> {
            all.put(editor, new ManyCarets(ide, editor));
            editor.own(() -> all.remove(editor));
        });
        ide.addEditingCommand(
                "edit.selectNext",
                MenuGroup.EDIT_FIND,
                "Select Next Occurrence",
                editor -> requireNonNull(all.get(editor)).selectMore(false),
                "Shortcut+D");
        ide.addEditingCommand(
                "edit.selectOccurrences",
                MenuGroup.EDIT_FIND,
                "Select All Occurrences",
                editor -> requireNonNull(all.get(editor)).selectMore(true),
                "Shortcut+Shift+L");
    }

    /** From a bare caret it takes the word there, and then whole words only. */
    private void selectMore(boolean everyOne) {
        String text = editor.document().text();
        Selections now = selections;
        if (now == null || now.newestOne().span().length() == 0) {
            Span selected =
                    new Span(area.getSelection().getStart(), area.getSelection().getEnd());
            wholeWords = selected.length() == 0;
            now = Selections.of(wholeWords ? Selections.wordAt(text, selected.start()) : selected);
            if (wholeWords && !everyOne) {
                show(now, true);
                return;
            }
        }
        show(everyOne ? now.withAll(text, wholeWords) : now.withNext(text, wholeWords), true);
    }

    private void pressed(KeyEvent event) {
        Selections now = selections;
        if (now != null && now.all().size() > 1 && !event.isAltDown()) {
            if (event.isShortcutDown() ? useClipboard(now, event) : editOrMove(now, event)) {
                event.consume();
            }
        }
    }

    private boolean useClipboard(Selections now, KeyEvent event) {
        switch (event.getCode()) {
            case V -> {
                String pasted = Clipboard.getSystemClipboard().getString();
                if (pasted != null) {
                    apply(now.type(span -> LineEnds.normalise(pasted)));
                }
            }
            case X -> {
                area.copy();
                apply(now.type(span -> ""));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean editOrMove(Selections now, KeyEvent event) {
        String text = editor.document().text();
        boolean selecting = event.isShiftDown();
        switch (event.getCode()) {
            case ESCAPE -> end();
            case BACK_SPACE -> apply(now.delete(text, false));
            case DELETE -> apply(now.delete(text, true));
            case TAB -> apply(now.type(span -> "\t"));
            case ENTER -> apply(now.type(span -> "\n" + indentationAt(text, span.start())));
            case LEFT, KP_LEFT -> show(now.stepped(text, false, selecting), false);
            case RIGHT, KP_RIGHT -> show(now.stepped(text, true, selecting), false);
            case HOME -> show(now.moved(caret -> lineAt(text, caret).start(), selecting), false);
            case END -> show(now.moved(caret -> lineAt(text, caret).end(), selecting), false);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void typed(KeyEvent event) {
        // AltGr, which many keyboards need for brackets, arrives as Ctrl with Alt.
        boolean isShortcut = event.isShortcutDown() && !event.isAltDown();
        if (!isShortcut
                && event.getCharacter().chars().noneMatch(Character::isISOControl)
                && type(event.getCharacter())) {
            event.consume();
        }
    }

    private void composed(InputMethodEvent event) {
        if (type(event.getCommitted())) {
            event.consume();
        }
    }

    /** False if there is only the area's own caret. */
    private boolean type(String characters) {
        Selections now = selections;
        if (now == null || now.all().size() < 2) {
            return false;
        } else if (!characters.isEmpty()) {
            apply(now.type(span -> characters));
        }
        return true;
    }

    private static Span lineAt(String text, int offset) {
        return LineEdit.linesOf(text, Span.at(offset));
    }

    private static String indentationAt(String text, int offset) {
        String before = text.substring(lineAt(text, offset).start(), offset);
        return before.substring(0, before.length() - before.stripLeading().length());
    }

    private void apply(Selections.Typed typed) {
        end();
        Futures.detach(ide.workbench()
                .documents()
                .apply(List.of(new FileEdit(editor.document().path(), typed.edits())))
                .thenAccept(applied -> {
                    if (applied) {
                        show(typed.after(), false);
                    }
                }));
    }

    private void show(Selections now, boolean mayBeFarAway) {
        end();
        acting = true;
        try {
            // Nothing is typed into hidden lines unseen.
            now.all().forEach(each -> area.unfold(each.span()));
            if (mayBeFarAway) {
                Scrolling.select(area, now.newestOne().span());
            }
            area.selectRange(now.newestOne().anchor(), now.newestOne().caret());
            area.requestFocus();
            area.requestFollowCaret();
        } finally {
            acting = false;
        }
        selections = now;
        int last = Math.min(now.all().size() - 1, now.newest() + CARETS_DRAWN);
        for (int i = Math.max(0, now.newest() - CARETS_DRAWN); i <= last; i++) {
            if (i != now.newest()) {
                CaretNode caret =
                        new CaretNode("caret " + i, area, now.all().get(i).caret());
                caret.setShowCaret(Caret.CaretVisibility.ON);
                caret.setBlinkRate(Duration.ZERO);
                area.addCaret(caret);
                carets.add(caret);
            }
        }
        editor.markBesideScrollBar(
                ScrollMark.SELECTION,
                now.all().size() < 2
                        ? List.of()
                        : now.all().stream().map(Selections.One::span).toList());
        editor.restyle();
    }

    private void end() {
        if (selections != null && !acting) {
            selections = null;
            carets.forEach(area::removeCaret);
            carets.clear();
            editor.markBesideScrollBar(ScrollMark.SELECTION, List.of());
            editor.restyle();
        }
    }

    private void style(int line, int start, String text, LineStyler.Sink sink) {
        List<Selections.One> all = selections == null ? List.of() : selections.all();
        for (int i = Lists.firstWhere(all, each -> each.span().end() > start);
                i < all.size() && all.get(i).span().start() < start + text.length();
                i++) {
            sink.add(all.get(i).span().start(), all.get(i).span().end(), "also-selected");
        }
    }
}
