package rawsmith.app.drawing.present;

import javafx.geometry.Rectangle2D;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;

/**
 * One picture for a view. Its backdrop is opaque, so its pixels need no premultiplying.
 *
 * @param viewport in the screen's own pixels
 * @param outputScale screen pixels for each JavaFX unit
 */
public record Frame(Scene scene, Viewport viewport, double outputScale) {
    private static final int MARGIN = 4;

    static int margin(double outputScale) {
        return (int) (MARGIN * outputScale);
    }

    /** The screen pixels that a view keeps clear on each side of a scene that it fits. */
    public int margin() {
        return margin(outputScale);
    }

    /** Where a column of the scene's pixels begins, in the view's units. */
    public double localX(int sceneX) {
        return (viewport.originX() + viewport.zoom().toScreen(sceneX)) / outputScale;
    }

    public double localY(int sceneY) {
        return (viewport.originY() + viewport.zoom().toScreen(sceneY)) / outputScale;
    }

    public Rectangle2D local(Area area) {
        double x = localX(area.left());
        double y = localY(area.top());
        return new Rectangle2D(x, y, localX(area.right()) - x, localY(area.bottom()) - y);
    }

    /** The column of the scene's pixels at a point of the view; it may be off the scene. */
    public int sceneX(double localX) {
        return viewport.zoom().toScene((int) Math.floor(localX * outputScale) - viewport.originX());
    }

    public int sceneY(double localY) {
        return viewport.zoom().toScene((int) Math.floor(localY * outputScale) - viewport.originY());
    }
}
