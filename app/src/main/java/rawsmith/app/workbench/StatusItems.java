package rawsmith.app.workbench;

import javafx.scene.Node;

/** The status bar. A label or a flat button fits; an item that is not visible takes no room. */
public interface StatusItems {
    /** Adds an item at the right. Lower ranks stand further left: line and column 0, encoding 10, renderer 20. */
    void add(int rank, Node item);
}
