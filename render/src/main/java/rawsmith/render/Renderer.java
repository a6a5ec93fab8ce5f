package rawsmith.render;

import java.util.Collection;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;

/** Draws scenes. Every renderer gives the same pixels, and belongs to the thread that opened it. */
public interface Renderer extends AutoCloseable {
    /** What does the drawing, for people: the driver's own name for OpenGL. */
    String description();

    /** Draws what the viewport sees of the scene. */
    PixelImage render(Scene scene, Viewport viewport) throws RenderException;

    /** The viewport that shows a whole scene enlarged; refused if the picture would pass the size limit. */
    static Viewport wholeOf(Scene scene, int scale) throws RenderException {
        long width = (long) scene.width() * scale;
        long height = (long) scene.height() * scale;
        if (width > PixelImage.MAX_SIDE || height > PixelImage.MAX_SIDE) {
            throw new RenderException("The picture would be " + width + "x" + height + " pixels; the limit is "
                    + PixelImage.MAX_SIDE + " a side.");
        }
        return Viewport.whole(scene, scale);
    }

    /** Frees whatever was kept for scenes other than these. */
    void retainOnly(Collection<Scene> scenes) throws RenderException;

    /** Answers the system's messages. On Windows, call it a few times a second even when there is nothing to draw. */
    default void answerSystemMessages() {}

    @Override
    void close();
}
