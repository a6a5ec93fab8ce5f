package rawsmith.app.window.dock;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.Remembered;

/** One area's panes as tabs, with a button that collapses it. Its state is remembered. */
final class DockArea extends StackPane {
    private final Settings settings;
    private final String key;
    private final boolean remembersTab;
    private final BooleanProperty collapsed;
    private final BooleanProperty occupied = new SimpleBooleanProperty();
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
        getStyleClass().add("dock-area");
    }

    BooleanProperty collapsed() {
        return collapsed;
    }

    PaneHandle add(String id, String title, Supplier<? extends Node> content) {
        TabPane pane = tabs();
        Tab tab = new Tab(title);
        tab.setId("pane-" + id);
        adding = true;
        pane.getTabs().add(tab);
        adding = false;
        if (remembersTab && tab.getId().equals(settings.get(key + ".tab", ""))) {
            pane.getSelectionModel().select(tab);
        }
        occupied.set(true);
        BooleanProperty showing = new SimpleBooleanProperty();
        showing.bind(tab.selectedProperty().and(visibleProperty()));
        showing.subscribe(inSight -> {
            if (inSight && tab.getContent() == null) {
                tab.setContent(content.get());
            }
        });
        // Bindings are held weakly, and this one must last as long as the tab.
        tab.setUserData(showing);
        return new Handle(pane, tab, showing, collapsed);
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
            Button hide = Icons.button(Feather.MINUS, "Hide this pane", () -> collapsed.set(true));
            hide.getStyleClass().add("dock-hide");
            StackPane.setAlignment(hide, Pos.TOP_RIGHT);
            getChildren().addAll(tabs, hide);
        }
        return tabs;
    }

    private record Handle(TabPane tabs, Tab tab, ObservableValue<Boolean> showing, BooleanProperty collapsed)
            implements PaneHandle {
        @Override
        public void show() {
            select();
            collapsed.set(false);
        }

        @Override
        public void focus() {
            show();
            tabs.applyCss();
            Stream.of(".list-view", ".tree-view", ".text-input")
                    .map(tab.getContent()::lookup)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(tab.getContent())
                    .requestFocus();
        }

        @Override
        public void select() {
            tabs.getSelectionModel().select(tab);
        }
    }
}
