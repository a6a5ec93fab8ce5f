package rawsmith.app.editing.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.richtext.model.TwoDimensional;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.document.OpenDocument;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Caret;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.EditorPlugin;
import rawsmith.app.workbench.text.Editors;
import rawsmith.parser.syntax.Span;

/** The editors of the open documents, and which is active. An editor is made when its tab is first shown. */
public final class EditorTabs implements Editors {
    private final OpenDocuments documents;
    private final Notices notices;
    private final Map<Document, CodeEditor> editors = new HashMap<>();
    private final List<EditorPlugin> plugins = new ArrayList<>();
    private final ObjectProperty<@Nullable Editor> active = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Caret> caret = new SimpleObjectProperty<>();
    private final EditorSides sides;
    private Supplier<Node> emptyHint = StackPane::new;
    private DocumentLink.@Nullable Content justRead;

    public EditorTabs(OpenDocuments documents, Notices notices) {
        this.documents = documents;
        this.notices = notices;
        sides = new EditorSides(documents, document -> editorOf(document).view());
        documents.whileReading(text -> {
            DocumentLink.Content content = DocumentLink.Content.of(text);
            return () -> justRead = content;
        });
        Lists.follow(documents.all(), sides::opened, this::dispose);
        documents.active().subscribe(this::show);
    }

    public Region view() {
        return sides;
    }

    EditorSides sides() {
        return sides;
    }

    /** Until this is called there is only the room for the tabs, which keeps them off the way to the first frame. */
    public void showTabs() {
        sides.showTabs(document -> {
            documents.activate(document);
            focus();
        });
    }

    /** Adds a bar that all editors share. */
    public void addBar(Node bar) {
        sides.addBar(bar);
    }

    public void setEmptyHint(Supplier<Node> hint) {
        emptyHint = hint;
    }

    void step(int tabs) {
        sides.current().step(tabs);
    }

    public void focus() {
        Editor editor = active.get();
        if (editor != null) {
            editor.area().requestFocus();
        }
    }

    @Override
    public ObservableValue<@Nullable Editor> active() {
        return active;
    }

    @Override
    public ObservableValue<@Nullable Caret> caret() {
        return caret;
    }

    @Override
    public void reveal(Path path, Span span) {
        Futures.detach(documents.open(path).thenAccept(opened -> opened.map(editors::get)
                .ifPresent(editor -> editor.reveal(span))));
    }

    @Override
    public void addPlugin(EditorPlugin plugin) {
        plugins.add(plugin);
        editors.values().forEach(editor -> install(plugin, editor));
    }

    /** Shows the hint if no file is open. */
    public void showHintIfEmpty() {
        if (active.get() == null) {
            sides.current().showHint(emptyHint.get());
        }
    }

    private void show(@Nullable Document document) {
        if (document == null) {
            active.set(null);
            caret.set(null);
            showHintIfEmpty();
            return;
        }
        CodeEditor editor = editorOf(document);
        sides.show(document);
        active.set(editor);
        publishCaret(editor);
        focus();
    }

    private CodeEditor editorOf(Document document) {
        return editors.computeIfAbsent(document, this::create);
    }

    private CodeEditor create(Document document) {
        DocumentLink.Content content = justRead != null && justRead.text().equals(document.text())
                ? justRead
                : DocumentLink.Content.of(document.text());
        justRead = null;
        CodeEditor editor = new CodeEditor((OpenDocument) document, content, notices);
        editor.own(editor.area().caretPositionProperty().subscribe((before, now) -> publishCaret(editor)));
        // Before the click does anything, since it may be on the side that is not active.
        editor.view().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> documents.activate(document));
        editor.own(editor.area().focusedProperty().subscribe((before, focused) -> {
            if (focused && sides.onOtherSide().equals(Optional.of(document))) {
                documents.activate(document);
            }
        }));
        plugins.forEach(plugin -> install(plugin, editor));
        return editor;
    }

    private void install(EditorPlugin plugin, Editor editor) {
        try {
            plugin.install(editor);
        } catch (RuntimeException failure) {
            notices.bug("Setting up the editor", failure);
        }
    }

    private void publishCaret(Editor editor) {
        if (editor.equals(active.get())) {
            int offset = editor.area().getCaretPosition();
            TwoDimensional.Position at = editor.area().offsetToPosition(offset, TwoDimensional.Bias.Forward);
            caret.set(new Caret(
                    editor.document().path(), offset, editor.area().lineOf(at.getMajor()) + 1, at.getMinor() + 1));
        }
    }

    private void dispose(Document document) {
        boolean wasSplit = sides.split().getValue();
        sides.closed(document);
        if (wasSplit) {
            // Going back to one side takes the editors out of the scene for a moment, and the focus with them.
            focus();
        }
        CodeEditor editor = editors.remove(document);
        if (editor != null) {
            editor.dispose();
        }
    }
}
