package rawsmith.app.editing.editor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;

/** The tabs of one side. They have no content of their own, so only the shown editor is in the scene. */
final class TabStrip extends TabPane {
    private final OpenDocuments documents;
    private final EditorSide side;
    private final Map<Document, Tab> tabs = new HashMap<>();
    private final ContextMenu popUp = new ContextMenu();
    private boolean following;

    TabStrip(OpenDocuments documents, EditorSide side, Consumer<Document> choose, TabMenu menu) {
        this.side = side;
        this.documents = documents;
        getStyleClass().add("editor-tabs");
        setAccessibleText("Open files");
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setTabDragPolicy(TabDragPolicy.REORDER);
        setFocusTraversable(false);
        setMinHeight(USE_PREF_SIZE);
        visibleProperty().bind(Bindings.isNotEmpty(getTabs()));
        managedProperty().bind(visibleProperty());
        focusedProperty().subscribe((before, focused) -> {
            if (focused) {
                Platform.runLater(
                        () -> Optional.ofNullable(side.shown().getValue()).ifPresent(choose));
            }
        });
        Lists.follow(side.members(), opened -> follow(() -> add(opened)), closed -> follow(() -> remove(closed)));
        side.shown().subscribe((before, now) -> follow(() -> {}));
        getTabs().addListener((ListChangeListener<Tab>) change -> {
            if (change.next() && change.wasPermutated()) {
                documents.putInOrder(row());
            }
        });
        setOnContextMenuRequested(event -> showMenu(menu, event));
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> popUp.hide());
        getSelectionModel().selectedItemProperty().subscribe((before, tab) -> {
            if (!following && tab != null && tab.getUserData() instanceof Document document) {
                choose.accept(document);
            }
        });
    }

    private List<Document> row() {
        return getTabs().stream().map(tab -> (Document) tab.getUserData()).toList();
    }

    private void showMenu(TabMenu menu, ContextMenuEvent event) {
        for (Node node = event.getPickResult().getIntersectedNode(); node != null; node = node.getParent()) {
            if (node.getProperties().get(Tab.class) instanceof Tab tab
                    && tab.getUserData() instanceof Document document) {
                popUp.getItems().setAll(menu.of(document, row()));
                popUp.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
                return;
            }
        }
    }

    /** Moves the chosen tab one place, unless it is at that end. */
    void moveChosen(int by) {
        int from = getSelectionModel().getSelectedIndex();
        if (from >= 0 && from + by >= 0 && from + by < getTabs().size()) {
            List<Tab> order = new ArrayList<>(getTabs());
            Collections.swap(order, from, from + by);
            follow(() -> FXCollections.sort(getTabs(), Comparator.comparingInt(order::indexOf)));
        }
    }

    /** The control picks a tab of its own when tabs come and go, but the choice is the model's. */
    private void follow(Runnable change) {
        following = true;
        try {
            change.run();
            Tab active = tabs.get(side.shown().getValue());
            if (active != null) {
                getSelectionModel().select(active);
            } else {
                getSelectionModel().clearSelection();
            }
        } finally {
            following = false;
        }
    }

    private void add(Document document) {
        Tab tab = new Tab();
        tab.setUserData(document);
        tab.textProperty().bind(document.modified().map(modified -> document.name() + (modified ? " *" : "")));
        tab.setTooltip(new Tooltip(document.path() + (document.isReadOnly() ? " (read-only)" : "")));
        if (document.isReadOnly()) {
            tab.setGraphic(new FontIcon(Feather.LOCK));
        }
        tab.setOnCloseRequest(event -> {
            event.consume();
            Futures.detach(documents.close(document));
        });
        tabs.put(document, tab);
        getTabs().add(tab);
    }

    private void remove(Document document) {
        Tab tab = requireNonNull(tabs.remove(document));
        getTabs().remove(tab);
        // JavaFX may keep a closed tab, so it must drop its editor to free the text.
        tab.textProperty().unbind();
        tab.setUserData(null);
        tab.setOnCloseRequest(null);
    }

    /** Moves along the row as it is shown, wrapping at the ends. */
    void step(int by) {
        if (!getTabs().isEmpty()) {
            getSelectionModel()
                    .select(Math.floorMod(
                            getSelectionModel().getSelectedIndex() + by,
                            getTabs().size()));
        }
    }
}
