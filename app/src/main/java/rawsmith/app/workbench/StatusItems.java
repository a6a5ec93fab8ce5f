package rawsmith.app.workbench;

import javafx.scene.Node;

/** The status bar. A label or a flat button fits; an item that is not visible takes no room. */
public interface StatusItems {
    /** Lower ranks stand further left: line and column 0, encoding 10, renderer 20. Those below 0 are at the left end. */
    void add(int rank, Node item);
}
