package rawsmith.app.drawing.present;

import java.nio.IntBuffer;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.image.PixelImage;

/** Shows frames in an image view, one of their pixels to each of the screen's. */
final class PixelBufferSurface implements Surface {
    private final Renderer renderer;
    private final ImageView view = new ImageView();
    private final Pane node = new Pane(view);
    private @Nullable PixelBuffer<IntBuffer> buffer;

    PixelBufferSurface(Renderer renderer) {
        this.renderer = renderer;
        view.setSmooth(false);
        view.setManaged(false);
    }

    @Override
    public Region node() {
        return node;
    }

    @Override
    public void draw(Frame frame) throws RenderException {
        PixelImage picture = renderer.render(frame.scene(), frame.viewport());
        Platform.runLater(() -> show(picture, frame.outputScale()));
    }

    @Override
    public void close() {
        // The buffer is on the heap, and goes with the node.
    }

    private void show(PixelImage picture, double outputScale) {
        int width = picture.width();
        int height = picture.height();
        if (buffer == null || buffer.getWidth() != width || buffer.getHeight() != height) {
            buffer = new PixelBuffer<>(
                    width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
            view.setImage(new WritableImage(buffer));
        }
        buffer.updateBuffer(target -> {
            target.getBuffer().duplicate().clear().put(picture.pixels());
            return null;
        });
        view.setFitWidth(width / outputScale);
        view.setFitHeight(height / outputScale);
    }
}
