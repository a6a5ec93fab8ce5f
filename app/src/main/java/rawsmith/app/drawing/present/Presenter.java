package rawsmith.app.drawing.present;

import rawsmith.render.Renderer;

/** One way of putting a renderer's pictures into the scene graph. */
public interface Presenter extends AutoCloseable {
    /** The renderer behind the surfaces, which also draws exports and thumbnails. Render thread. */
    Renderer renderer();

    /** A place for one view's pictures. JavaFX thread. */
    Surface newSurface();

    /** Closes the renderer too. Render thread, after every surface has been closed. */
    @Override
    void close();
}
