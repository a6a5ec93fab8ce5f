package rawsmith.app.window.dock;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.Remembered;

/** One area's panes as tabs, with buttons at their right. Its state is remembered. */
final class DockArea extends StackPane {
    private final Settings settings;
    private final String key;
    private final boolean remembersTab;
    private final BooleanProperty collapsed;
    private final BooleanProperty occupied = new SimpleBooleanProperty();
    private final List<DockPane> panes = new ArrayList<>();
    private final HBox buttons = new HBox();
    private @Nullable TabPane tabs;
    private boolean adding;

    /** @param reserved true while the area should keep its room although its panes have yet to come */
    DockArea(PaneArea area, Settings settings, ObservableBooleanValue reserved) {
        this.settings = settings;
        key = "layout." + area.name().toLowerCase(Locale.ROOT);
        // Searches and usages are not kept, and would start empty in front of the problems.
        remembersTab = area != PaneArea.BOTTOM;
        collapsed = Remembered.flag(settings, key + ".collapsed", false);
        visibleProperty().bind(occupied.or(reserved).and(collapsed.not()));
        getStyleClass().addAll("dock-area", "dock-" + area.name().toLowerCase(Locale.ROOT));
    }

    BooleanProperty collapsed() {
        return collapsed;
    }

    DockPane add(String id, String title, Supplier<? extends Node> content) {
        DockPane pane = new DockPane(this, id, title, content);
        panes.add(pane);
        adding = true;
        tabs().getTabs().add(pane.tab());
        adding = false;
        if (remembersTab && pane.tab().getId().equals(settings.get(key + ".tab", ""))) {
            select(pane.tab());
        }
        occupied.set(true);
        if (settings.get(windowKey(pane), false)) {
            moveToWindow(pane);
        }
        return pane;
    }

    /** Adds a button before the one that collapses the area. */
    void addButton(Node button) {
        buttons.getChildren().add(0, button);
    }

    void select(Tab tab) {
        tabs().getSelectionModel().select(tab);
    }

    /** Moves the chosen tab to a window of its own. Closing that puts it back. */
    void moveChosenToWindow() {
        panes.stream()
                .filter(pane -> pane.isDocked() && pane.tab().isSelected())
                .findFirst()
                .ifPresent(this::moveToWindow);
    }

    void putAllBack() {
        panes.stream().filter(pane -> !pane.isDocked()).toList().forEach(this::putBack);
    }

    private void moveToWindow(DockPane pane) {
        settings.put(windowKey(pane), true);
        pane.moveTo(
                new PaneWindow(getScene(), settings, windowKey(pane), pane.tab().getText(), () -> putBack(pane)));
        tabs().getTabs().remove(pane.tab());
        occupied.set(!tabs().getTabs().isEmpty());
    }

    private void putBack(DockPane pane) {
        settings.put(windowKey(pane), false);
        int place = (int) panes.subList(0, panes.indexOf(pane)).stream()
                .filter(DockPane::isDocked)
                .count();
        tabs().getTabs().add(place, pane.tab());
        select(pane.tab());
        occupied.set(true);
        collapsed.set(false);
        pane.dock();
    }

    private static String windowKey(DockPane pane) {
        return "layout." + pane.tab().getId() + ".window";
    }

    private TabPane tabs() {
        if (tabs == null) {
            tabs = new TabPane();
            tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
            tabs.getSelectionModel().selectedItemProperty().subscribe((before, chosen) -> {
                if (remembersTab && chosen != null && !adding) {
                    settings.put(key + ".tab", chosen.getId());
                }
            });
            buttons.getChildren().add(Icons.button(Feather.MINUS, "Hide this pane", () -> collapsed.set(true)));
            buttons.getStyleClass().add("dock-buttons");
            buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
            StackPane.setAlignment(buttons, Pos.TOP_RIGHT);
            getChildren().addAll(tabs, buttons);
        }
        return tabs;
    }
}
