package rawsmith.app.features.find;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.editor.EditorTabs;
import rawsmith.app.editing.editor.Scrolling;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.LineStyler;
import rawsmith.app.workbench.text.ScrollMark;
import rawsmith.parser.syntax.Span;

/** Find and replace in the active editor: the commands, the marks on the matches, and what the bar's buttons do. */
public final class Find {
    private static final int MOST_MARKS_ON_A_LINE = 200;

    private final Workbench workbench;
    private final EditorTabs editors;
    private final FindViewModel model;
    private final PauseTransition typingPause = new PauseTransition(Duration.millis(120));
    private @Nullable FindBar bar;

    private Find(Workbench workbench, EditorTabs editors) {
        this.workbench = workbench;
        this.editors = editors;
        model = new FindViewModel(workbench.documents(), workbench.tasks());
        typingPause.setOnFinished(event -> search((editor, found) -> {}));
        model.query.subscribe((before, now) -> search(
                (editor, found) -> select(editor, found, selection(editor).start(), true)));
        model.found.subscribe((before, now) -> {
            showMatches(editors.active().getValue());
            summarise();
        });
        editors.active().subscribe((before, now) -> {
            model.stop();
            showMatches(before);
            if (now == null) {
                close();
            } else if (isOpen()) {
                typingPause.playFromStart();
            }
        });
    }

    public static void install(Workbench workbench, EditorTabs editors) {
        Find find = new Find(workbench, editors);
        editors.addPlugin(find::plugIn);
        ObservableValue<Boolean> open = editors.active().map(editor -> true).orElse(false);
        Commands commands = workbench.commands();
        commands.add(Command.of("edit.find", MenuGroup.EDIT_FIND, "Find…", () -> find.open(false))
                .shortcut("Shortcut+F")
                .enabledWhen(open));
        commands.add(Command.of("edit.replace", MenuGroup.EDIT_FIND, "Replace…", () -> find.open(true))
                .shortcut("Ctrl+H")
                .enabledWhen(open));
        commands.add(Command.of("edit.findNext", MenuGroup.EDIT_FIND, "Find Next", () -> find.step(true))
                .shortcut("F3")
                .enabledWhen(open));
        commands.add(Command.of("edit.findPrevious", MenuGroup.EDIT_FIND, "Find Previous", () -> find.step(false))
                .shortcut("Shift+F3")
                .enabledWhen(open));
        editors.view().addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && find.isOpen()) {
                find.close();
                event.consume();
            }
        });
    }

    void step(boolean forward) {
        if (model.text.get().isEmpty()) {
            open(false);
            return;
        }
        search((editor, found) -> select(
                editor,
                found,
                forward ? selection(editor).end() : selection(editor).start(),
                forward));
    }

    /** Replaces the selection if it is a match, and goes on to the next. */
    void replaceOne() {
        search((editor, found) -> {
            Span selection = selection(editor);
            if (!found.matches().contains(selection)) {
                step(true);
                return;
            }
            Futures.detach(model.replace(editor.document(), selection::equals)
                    .thenAccept(edits -> edits.forEach(edit -> {
                        editor.area()
                                .moveTo(selection.start() + edit.replacement().length());
                        step(true);
                    })));
        });
    }

    void replaceAll() {
        search((editor, found) -> {
            if (!found.matches().isEmpty()) {
                Futures.detach(model.replace(editor.document(), span -> true).thenAccept(edits -> {
                    if (!edits.isEmpty()) {
                        workbench.notices().show(Notice.info("Made " + Counts.of(edits.size(), "replacement") + "."));
                        editors.focus();
                    }
                }));
            }
        });
    }

    void close() {
        if (bar != null) {
            bar.setVisible(false);
        }
        model.stop();
        editors.focus();
    }

    private void open(boolean replacing) {
        Editor editor = requireNonNull(editors.active().getValue());
        if (bar == null) {
            bar = new FindBar(model, this);
            editors.addBar(bar);
        }
        String selected = editor.area().getSelectedText();
        if (!selected.isEmpty() && selected.indexOf('\n') < 0 && !model.regex.get()) {
            model.text.set(selected);
        }
        bar.open(replacing && !editor.document().isReadOnly());
        showMatches(editor);
        search((active, found) -> summarise());
    }

    private boolean isOpen() {
        return bar != null && bar.isVisible();
    }

    private void plugIn(Editor editor) {
        editor.addStyler(
                (line, start, text, sink) -> mark(editor.document(), new Span(start, start + text.length()), sink));
        editor.own(editor.area().selectionProperty().subscribe((before, now) -> summarise()));
        editor.own(editor.document().onChange(change -> {
            if (isOpen()) {
                typingPause.playFromStart();
            }
        }));
    }

    private void showMatches(@Nullable Editor editor) {
        if (editor != null) {
            editor.restyle();
            editor.markBesideScrollBar(
                    ScrollMark.MATCH,
                    model.current(editor.document())
                            .filter(found -> isOpen())
                            .map(FindViewModel.Found::matches)
                            .orElse(List.of()));
        }
    }

    private void mark(Document document, Span line, LineStyler.Sink sink) {
        if (isOpen()) {
            model.current(document)
                    .ifPresent(found -> found
                            .matches()
                            .subList(Math.max(0, found.firstFrom(line.start()) - 1), found.firstFrom(line.end()))
                            .stream()
                            .limit(MOST_MARKS_ON_A_LINE)
                            .forEach(match -> sink.add(match.start(), match.end(), "find-match")));
        }
    }

    private void search(BiConsumer<Editor, FindViewModel.Found> action) {
        Editor editor = editors.active().getValue();
        if (editor != null) {
            model.search(editor.document(), found -> action.accept(editor, found));
        }
    }

    private void summarise() {
        Editor editor = editors.active().getValue();
        if (bar != null && isOpen() && editor != null) {
            bar.setSummary(model.summary(editor.document(), selection(editor)));
        }
    }

    private static void select(Editor editor, FindViewModel.Found found, int from, boolean forward) {
        found.nearest(from, forward).ifPresent(match -> Scrolling.select(editor.area(), match));
    }

    private static Span selection(Editor editor) {
        IndexRange range = editor.area().getSelection();
        return new Span(range.getStart(), range.getEnd());
    }
}
