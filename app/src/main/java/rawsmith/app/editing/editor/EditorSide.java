package rawsmith.app.editing.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.workbench.text.Document;

/** Some of the open documents: their tabs, above the editor of one of them. The window has one side or two. */
final class EditorSide extends VBox {
    private final ObservableList<Document> members = FXCollections.observableArrayList();
    private final List<Document> byLastUse = new ArrayList<>();
    private final ObjectProperty<@Nullable Document> shown = new SimpleObjectProperty<>();
    private final StackPane content = new StackPane();
    private final Function<Document, Node> editorOf;
    private @Nullable TabStrip strip;

    EditorSide(Function<Document, Node> editorOf) {
        this.editorOf = editorOf;
        content.setMinSize(0, 0);
        setMinWidth(0);
        setVgrow(content, Priority.ALWAYS);
        Region room = new Region();
        room.getStyleClass().add("tabs-to-come");
        getChildren().addAll(room, content);
    }

    /** {@code choose} gets the document of a tab that was clicked. */
    void showTabs(OpenDocuments documents, Consumer<Document> choose, TabMenu menu) {
        strip = new TabStrip(documents, this, choose, menu);
        getChildren().set(0, strip);
    }

    ObservableList<Document> members() {
        return members;
    }

    ObservableValue<@Nullable Document> shown() {
        return shown;
    }

    void add(Document document) {
        byLastUse.add(0, document);
        members.add(document);
    }

    /** If it was shown, the one that was used before it takes its place. */
    void remove(Document document, List<Document> stillOpen) {
        byLastUse.remove(document);
        byLastUse.retainAll(stillOpen);
        members.remove(document);
        if (document.equals(shown.get())) {
            if (byLastUse.isEmpty()) {
                shown.set(null);
                content.getChildren().clear();
            } else {
                show(byLastUse.get(byLastUse.size() - 1));
            }
        }
    }

    void show(Document document) {
        byLastUse.remove(document);
        byLastUse.add(document);
        if (!document.equals(shown.get())) {
            content.getChildren().setAll(editorOf.apply(document));
            shown.set(document);
        }
    }

    void showHint(Node hint) {
        shown.set(null);
        content.getChildren().setAll(hint);
    }

    void step(int tabs) {
        if (strip != null) {
            strip.step(tabs);
        }
    }

    void moveShown(int places) {
        if (strip != null) {
            strip.moveChosen(places);
        }
    }
}
