package rawsmith.app.workbench.text;

import java.util.Optional;
import javafx.scene.Node;

/** Supplies a section of the pop-up that appears where the mouse rests on text. */
public interface HoverSource {
    /** What to show for the character at this offset, if anything. Sections stack in the order of their sources. */
    Optional<Node> at(int offset);
}
