package rawsmith.app.editing.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.workbench.text.Document;

/** Shares the open documents out between one side or two. A side that loses its last tab closes. */
final class EditorSides extends VBox {
    private static final PseudoClass IDLE = PseudoClass.getPseudoClass("idle");

    private final OpenDocuments documents;
    private final Function<Document, Node> editorOf;
    private final List<EditorSide> sides = new ArrayList<>();
    private final VBox bars = new VBox();
    private final BooleanProperty split = new SimpleBooleanProperty();
    private TabMenu tabMenu = (document, row) -> List.of();
    private EditorSide current;
    private @Nullable Consumer<Document> choose;

    EditorSides(OpenDocuments documents, Function<Document, Node> editorOf) {
        this.documents = documents;
        this.editorOf = editorOf;
        getStyleClass().add("editors");
        current = new EditorSide(editorOf);
        sides.add(current);
        arrange();
    }

    void showTabs(Consumer<Document> chosen) {
        choose = chosen;
        sides.forEach(side -> side.showTabs(documents, chosen, this::menuOf));
    }

    void setTabMenu(TabMenu menu) {
        tabMenu = menu;
    }

    private List<MenuItem> menuOf(Document document, List<Document> row) {
        return tabMenu.of(document, row);
    }

    void addBar(Node bar) {
        bars.getChildren().add(0, bar);
    }

    /** The side of the active document. */
    EditorSide current() {
        return current;
    }

    ObservableValue<Boolean> split() {
        return split;
    }

    /** What the side that is not the current one shows. */
    Optional<Document> onOtherSide() {
        return other().map(side -> side.shown().getValue());
    }

    /** With a mod on one side and the game on the other, a file joins its like, so that both stay in sight. */
    void opened(Document document) {
        other().filter(side -> showsItsLike(side, document) && !showsItsLike(current, document))
                .orElse(current)
                .add(document);
    }

    void closed(Document document) {
        remove(document, sideOf(document));
    }

    void show(Document document) {
        current = sideOf(document);
        current.show(document);
        sides.forEach(side -> side.pseudoClassStateChanged(IDLE, !side.equals(current)));
    }

    /** Opens a second side for it if there is none. */
    void moveToOtherSide(Document document) {
        EditorSide from = sideOf(document);
        EditorSide to =
                sides.stream().filter(side -> !side.equals(from)).findFirst().orElseGet(this::addSide);
        to.add(document);
        remove(document, from);
        show(document);
    }

    /** Brings the other side's tabs over to the current one. */
    void join() {
        other().ifPresent(side -> {
            side.members().forEach(current::add);
            close(side);
        });
    }

    private EditorSide addSide() {
        EditorSide side = new EditorSide(editorOf);
        if (choose != null) {
            side.showTabs(documents, choose, this::menuOf);
        }
        sides.add(side);
        arrange();
        return side;
    }

    private void remove(Document document, EditorSide side) {
        side.remove(document, documents.all());
        if (side.members().isEmpty() && sides.size() > 1) {
            close(side);
        }
    }

    private void close(EditorSide side) {
        // Its tabs listen to their documents until they are removed.
        side.members().clear();
        sides.remove(side);
        current = sides.get(0);
        current.pseudoClassStateChanged(IDLE, false);
        arrange();
    }

    /** The shared bars lie beneath the tabs of a single side, and above two. */
    private void arrange() {
        sides.forEach(side -> side.getChildren().remove(bars));
        getChildren().forEach(old -> {
            if (old instanceof SplitPane pane) {
                pane.getItems().clear();
            }
        });
        getChildren().clear();
        split.set(sides.size() > 1);
        Node body = split.get() ? new SplitPane(sides.get(0), sides.get(1)) : current;
        setVgrow(body, Priority.ALWAYS);
        getChildren().add(body);
        if (split.get()) {
            getChildren().add(0, bars);
            // The sides enter the scene with the pane's skin, and until then neither can take the focus.
            applyCss();
        } else {
            current.getChildren().add(1, bars);
        }
    }

    private Optional<EditorSide> other() {
        return sides.stream().filter(side -> !side.equals(current)).findFirst();
    }

    private EditorSide sideOf(Document document) {
        return sides.stream()
                .filter(side -> side.members().contains(document))
                .findFirst()
                .orElse(current);
    }

    private static boolean showsItsLike(EditorSide side, Document document) {
        Document shown = side.shown().getValue();
        return shown != null && shown.isReadOnly() == document.isReadOnly();
    }
}
