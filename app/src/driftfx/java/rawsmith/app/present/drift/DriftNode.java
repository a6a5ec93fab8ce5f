package rawsmith.app.present.drift;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.fx.drift.DriftFXSurface;
import org.eclipse.fx.drift.GLRenderer;
import org.eclipse.fx.drift.Renderer;

/**
 * A DriftFX node and its maker of swapchains. DriftFX keeps every such pair in a static map for ever, so they are
 * reused: there are never more than the most views that have shown at once. JavaFX thread.
 */
record DriftNode(DriftFXSurface surface, Renderer swapchains) {
    private static final Deque<DriftNode> SPARE = new ArrayDeque<>();

    static DriftNode borrow() {
        DriftNode spare = SPARE.poll();
        if (spare != null) {
            return spare;
        }
        DriftFXSurface surface = new DriftFXSurface();
        surface.setManaged(false);
        return new DriftNode(surface, GLRenderer.getRenderer(surface));
    }

    void giveBack() {
        SPARE.push(this);
    }
}
