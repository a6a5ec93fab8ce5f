package rawsmith.app.features.studio.shared;

import java.util.Optional;
import javafx.scene.Node;
import rawsmith.render.scene.Scene;

/** One tab of the preview area. It is built when it is first in sight. */
public interface StudioTab {
    Node node();

    /** Called with true when the tab comes into sight, the first time too. A hidden tab should do no work. */
    void setShowing(boolean showing);

    /** What Export Preview would write now, if anything. */
    Optional<Export> export();

    /**
     * A picture to save.
     *
     * @param name the file name to suggest, without its extension
     */
    record Export(String name, Scene scene) {}
}
