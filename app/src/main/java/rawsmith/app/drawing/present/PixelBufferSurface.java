package rawsmith.app.drawing.present;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Area;

/**
 * Shows frames in image views, one of their pixels to each of the screen's. JavaFX stops updating a buffer that is
 * larger than its largest texture, 4,096 pixels a side, so a large frame is cut into patches.
 */
final class PixelBufferSurface implements Surface {
    private static final int LONGEST_PATCH = 2048;

    private record Patch(Area area, PixelBuffer<IntBuffer> buffer, ImageView view) {}

    private final Renderer renderer;
    private final Pane node = new Pane();
    private final List<Patch> patches = new ArrayList<>();
    private int width;
    private int height;

    PixelBufferSurface(Renderer renderer) {
        this.renderer = renderer;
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
        // The buffers are on the heap, and go with the node.
    }

    private void show(PixelImage picture, double outputScale) {
        if (picture.width() != width || picture.height() != height) {
            width = picture.width();
            height = picture.height();
            cut();
        }
        IntBuffer pixels = picture.pixels();
        for (Patch patch : patches) {
            Area area = patch.area();
            patch.buffer().updateBuffer(target -> {
                for (int row = 0; row < area.height(); row++) {
                    target.getBuffer()
                            .put(row * area.width(), pixels, (area.top() + row) * width + area.left(), area.width());
                }
                return null;
            });
            patch.view().setX(area.left() / outputScale);
            patch.view().setY(area.top() / outputScale);
            patch.view().setFitWidth(area.width() / outputScale);
            patch.view().setFitHeight(area.height() / outputScale);
        }
    }

    private void cut() {
        patches.clear();
        for (int top = 0; top < height; top += LONGEST_PATCH) {
            for (int left = 0; left < width; left += LONGEST_PATCH) {
                Area area = new Area(
                        left, top, Math.min(width, left + LONGEST_PATCH), Math.min(height, top + LONGEST_PATCH));
                PixelBuffer<IntBuffer> buffer = new PixelBuffer<>(
                        area.width(),
                        area.height(),
                        IntBuffer.allocate(area.width() * area.height()),
                        PixelFormat.getIntArgbPreInstance());
                ImageView view = new ImageView(new WritableImage(buffer));
                view.setSmooth(false);
                view.setManaged(false);
                patches.add(new Patch(area, buffer, view));
            }
        }
        node.getChildren().setAll(patches.stream().map(Patch::view).toList());
    }
}
