package rawsmith.app.editing.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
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

/** A tab for each open document, above the editor of the active one. An editor is made when its tab is first shown. */
public final class EditorTabs implements Editors {
    private final OpenDocuments documents;
    private final Notices notices;
    private final Map<Document, CodeEditor> editors = new HashMap<>();
    private final List<EditorPlugin> plugins = new ArrayList<>();
    private final ObjectProperty<@Nullable Editor> active = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Caret> caret = new SimpleObjectProperty<>();
    private final StackPane content = new StackPane();
    private final VBox view = new VBox();
    private @Nullable TabStrip strip;
    private Supplier<Node> emptyHint = StackPane::new;

    public EditorTabs(OpenDocuments documents, Notices notices) {
        this.documents = documents;
        this.notices = notices;
        content.setMinSize(0, 0);
        VBox.setVgrow(content, Priority.ALWAYS);
        view.getStyleClass().add("editors");
        Region room = new Region();
        room.getStyleClass().add("tabs-to-come");
        view.getChildren().addAll(room, content);
        Lists.follow(documents.all(), opened -> {}, this::dispose);
        documents.active().subscribe(this::show);
    }

    public Region view() {
        return view;
    }

    /** Until this is called there is only the room for the tabs, which keeps them off the way to the first frame. */
    public void showTabs() {
        strip = new TabStrip(documents, this::focus);
        view.getChildren().set(0, strip);
    }

    /** Adds a bar that all editors share, beneath the tabs. */
    public void addBar(Node bar) {
        view.getChildren().add(1, bar);
    }

    public void setEmptyHint(Supplier<Node> hint) {
        emptyHint = hint;
    }

    void step(int tabs) {
        if (strip != null) {
            strip.step(tabs);
        }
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
            content.getChildren().setAll(emptyHint.get());
        }
    }

    private void show(@Nullable Document document) {
        if (document == null) {
            active.set(null);
            caret.set(null);
            showHintIfEmpty();
            return;
        }
        CodeEditor editor = editors.computeIfAbsent(document, this::create);
        content.getChildren().setAll(editor.view());
        active.set(editor);
        publishCaret(editor);
        focus();
    }

    private CodeEditor create(Document document) {
        CodeEditor editor = new CodeEditor((OpenDocument) document, notices);
        editor.own(editor.area().caretPositionProperty().subscribe((before, now) -> publishCaret(editor)));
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
            caret.set(new Caret(editor.document().path(), offset, at.getMajor() + 1, at.getMinor() + 1));
        }
    }

    private void dispose(Document document) {
        CodeEditor editor = editors.remove(document);
        if (editor != null) {
            editor.dispose();
        }
    }
}
