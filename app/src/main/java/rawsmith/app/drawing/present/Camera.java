package rawsmith.app.drawing.present;

import org.jspecify.annotations.Nullable;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Backdrop;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;
import rawsmith.render.scene.Zoom;

/** A view's zoom and position, in screen pixels. It fits the scene to the view until it is told otherwise. */
final class Camera {
    private boolean fitting = true;
    private @Nullable Area subject;
    private Zoom zoom = Zoom.ACTUAL;
    private boolean panned;
    private int originX;
    private int originY;
    private int width = 1;
    private int height = 1;

    Zoom zoom() {
        return zoom;
    }

    /** The part of the scene that fitting is about; null for all of it. */
    void setSubject(@Nullable Area part) {
        subject = part;
    }

    void fit() {
        fitting = true;
        panned = false;
    }

    /** Zooms so that what is at a point of the view stays there. */
    void zoomTo(Zoom wanted, double x, double y) {
        double ratio = wanted.factor() / zoom.factor();
        originX = (int) Math.round(x - (x - originX) * ratio);
        originY = (int) Math.round(y - (y - originY) * ratio);
        zoom = wanted;
        fitting = false;
    }

    void pan(int right, int down) {
        originX += right;
        originY += down;
        panned = true;
    }

    /** Brings part of the scene to the middle, unless all of it can be seen already. */
    void reveal(Area area) {
        panned = true;
        originX = revealing(originX, zoom.toScreen(area.left()), zoom.toScreen(area.right()), width);
        originY = revealing(originY, zoom.toScreen(area.top()), zoom.toScreen(area.bottom()), height);
    }

    /** Settles on a scene and a view's size. {@code margin} is kept around the scene's edges. */
    Viewport aim(Scene scene, int viewWidth, int viewHeight, int margin, Backdrop backdrop) {
        if (width > 1) {
            // What is in the middle stays there when the view changes size.
            originX += viewWidth / 2 - width / 2;
            originY += viewHeight / 2 - height / 2;
        }
        width = viewWidth;
        height = viewHeight;
        if (fitting) {
            Area fitted = subject == null ? new Area(0, 0, scene.width(), scene.height()) : subject;
            zoom = Zoom.toFit(fitted.width(), fitted.height(), width - 2 * margin, height - 2 * margin);
            if (!panned) {
                originX = (width - zoom.toScreen(fitted.left() + fitted.right())) / 2;
                originY = (height - zoom.toScreen(fitted.top() + fitted.bottom())) / 2;
            }
        }
        originX = bounded(originX, zoom.toScreen(scene.width()), width, margin);
        originY = bounded(originY, zoom.toScreen(scene.height()), height, margin);
        return new Viewport(width, height, originX, originY, zoom, backdrop);
    }

    private static int revealing(int origin, int start, int end, int view) {
        return origin + start >= 0 && origin + end <= view ? origin : (view - start - end) / 2;
    }

    /** A scene that fits is centred; a larger one cannot be dragged out of sight. */
    private static int bounded(int origin, int extent, int view, int margin) {
        return extent <= view ? (view - extent) / 2 : Math.max(view - extent - margin, Math.min(origin, margin));
    }
}
