package rawsmith.app.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.workbench.StatusItems;
import rawsmith.app.workbench.controls.Icons;

/** The status bar: what is going on at the left, and the items of features at the right. */
final class StatusLine implements StatusItems {
    private record Item(int rank, Node node) {}

    private final org.controlsfx.control.StatusBar bar = new org.controlsfx.control.StatusBar();
    private final List<Item> items = new ArrayList<>();

    StatusLine(ObservableList<BackgroundTasks.Running> slow) {
        bar.setText("");
        slow.subscribe(() -> bar.setGraphic(slow.isEmpty() ? null : progress(slow.get(0))));
    }

    Region view() {
        return bar;
    }

    @Override
    public void add(int rank, Node item) {
        item.managedProperty().bind(item.visibleProperty());
        int index = (int) items.stream()
                .filter(other -> other.rank() <= rank && (other.rank() < 0) == (rank < 0))
                .count();
        items.add(new Item(rank, item));
        (rank < 0 ? bar.getLeftItems() : bar.getRightItems()).add(index, item);
    }

    private static Node progress(BackgroundTasks.Running task) {
        ProgressBar progress = new ProgressBar(0);
        progress.getStyleClass().add(Styles.SMALL);
        progress.setAccessibleText(task.title());
        // A bar that swings to and fro has the window drawn sixty times a second, which slows the work it stands for.
        progress.progressProperty().bind(Bindings.max(0.0, task.fraction()));
        progress.visibleProperty().bind(task.fraction().greaterThanOrEqualTo(0));
        progress.managedProperty().bind(progress.visibleProperty());
        Label title = new Label(task.title() + "…");
        HBox box = new HBox(title, progress);
        if (task.cancellable()) {
            box.getChildren()
                    .add(Icons.button(Feather.X, "Cancel", () -> task.result().cancel(false)));
        }
        box.getStyleClass().add("task-progress");
        return box;
    }
}
