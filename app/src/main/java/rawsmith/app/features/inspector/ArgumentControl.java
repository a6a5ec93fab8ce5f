package rawsmith.app.features.inspector;

import java.util.List;
import javafx.scene.Node;

/** The control for one argument, or for a few that belong together, as the numbers of a colour do. */
interface ArgumentControl {
    Node node();

    /** Shows values without reporting them as a change. */
    void show(List<String> values);
}
