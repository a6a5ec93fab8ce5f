package rawsmith.app.drawing.present;

import javafx.scene.layout.Region;
import rawsmith.render.RenderException;

/** Where one view's pictures appear. A view has one while it is in a window and shows a scene. */
public interface Surface extends AutoCloseable {
    /** The node, which the view sizes to fill itself. JavaFX thread. */
    Region node();

    /** Draws a frame and has it shown. Render thread. A failure moves on to the next presenter. */
    void draw(Frame frame) throws RenderException;

    /** Render thread. */
    @Override
    void close();
}
