package rawsmith.app.workbench;

import java.util.function.Supplier;
import javafx.scene.Node;

/** The panes around the editor. */
public interface Panes {
    /**
     * Adds a tab to an area, and a command {@code view.ID} that shows it. The content is built when the pane is first
     * in sight.
     */
    PaneHandle add(PaneArea area, String id, String title, Supplier<? extends Node> content);
}
