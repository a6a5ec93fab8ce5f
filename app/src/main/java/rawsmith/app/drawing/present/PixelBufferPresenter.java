package rawsmith.app.drawing.present;

import rawsmith.render.Renderer;

/** Reads each frame back from a renderer and hands it to JavaFX in a PixelBuffer. It works on any JavaFX pipeline. */
record PixelBufferPresenter(Renderer renderer) implements Presenter {
    @Override
    public Surface newSurface() {
        return new PixelBufferSurface(renderer);
    }

    @Override
    public void close() {
        renderer.close();
    }
}
