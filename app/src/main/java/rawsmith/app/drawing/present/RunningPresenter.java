package rawsmith.app.drawing.present;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import rawsmith.render.Renderer;

/** A presenter that has started, with the surfaces it has given out, so that none outlives it. */
final class RunningPresenter {
    private final Presenter presenter;
    private final RenderStatus status;
    private final Set<Surface> surfaces = ConcurrentHashMap.newKeySet();

    RunningPresenter(RenderPath path, Presenter presenter) {
        this.presenter = presenter;
        this.status = new RenderStatus(path, presenter.renderer().description());
    }

    RenderStatus status() {
        return status;
    }

    Renderer renderer() {
        return presenter.renderer();
    }

    Surface newSurface() {
        Surface surface = presenter.newSurface();
        surfaces.add(surface);
        return surface;
    }

    boolean owns(Surface surface) {
        return surfaces.contains(surface);
    }

    void close(Surface surface) {
        if (surfaces.remove(surface)) {
            surface.close();
        }
    }

    void close() {
        try {
            surfaces.forEach(this::close);
        } finally {
            presenter.close();
        }
    }
}
