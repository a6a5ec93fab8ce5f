package rawsmith.app.drawing.present.drift;

import rawsmith.app.drawing.present.Presenter;
import rawsmith.app.drawing.present.Surface;
import rawsmith.render.gl.GlRenderer;

/** Draws into textures of DriftFX's, which hands them to JavaFX's own render thread. */
record DriftPresenter(GlRenderer renderer) implements Presenter {
    @Override
    public Surface newSurface() {
        return new DriftSurface(renderer);
    }

    @Override
    public void close() {
        renderer.close();
    }
}
