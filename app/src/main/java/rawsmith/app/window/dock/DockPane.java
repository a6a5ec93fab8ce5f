package rawsmith.app.window.dock;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.PaneHandle;

/** One pane: a tab of its area, or for a time the content of a window of its own. */
final class DockPane implements PaneHandle {
    private final DockArea area;
    private final Tab tab;
    private final StackPane holder = new StackPane();
    private @Nullable PaneWindow window;
    private final BooleanProperty showing = new SimpleBooleanProperty();
    private final BooleanBinding docked;

    DockPane(DockArea area, String id, String title, Supplier<? extends Node> content) {
        this.area = area;
        tab = new Tab(title, holder);
        tab.setId("pane-" + id);
        holder.setMinSize(0, 0);
        docked = tab.selectedProperty().and(area.visibleProperty());
        showing.bind(docked);
        showing.subscribe(inSight -> {
            if (inSight && holder.getChildren().isEmpty()) {
                holder.getChildren().add(content.get());
            }
        });
    }

    Tab tab() {
        return tab;
    }

    boolean isDocked() {
        return window == null;
    }

    /** The area takes the tab out of its row afterwards, so the pane stays in sight all along. */
    void moveTo(PaneWindow own) {
        window = own;
        showing.bind(own.inSight());
        tab.setContent(null);
        own.show(holder);
    }

    /** The area has put the tab back in its row. */
    void dock() {
        PaneWindow own = window;
        if (own != null) {
            window = null;
            showing.bind(docked);
            own.close();
            tab.setContent(holder);
        }
    }

    @Override
    public void show() {
        PaneWindow own = window;
        if (own == null) {
            select();
            area.collapsed().set(false);
        } else {
            own.restore();
        }
    }

    @Override
    public void focus() {
        show();
        Optional.ofNullable(window).ifPresent(PaneWindow::toFront);
        area.applyCss();
        Stream.of(".list-view", ".tree-view", ".text-input")
                .map(holder::lookup)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(
                        holder.getChildren().isEmpty()
                                ? holder
                                : holder.getChildren().get(0))
                .requestFocus();
    }

    @Override
    public void select() {
        if (isDocked()) {
            area.select(tab);
        }
    }

    @Override
    public ObservableValue<Boolean> showing() {
        return showing;
    }
}
