package rawsmith.app.features.studio.map;

import java.util.concurrent.CompletableFuture;
import rawsmith.app.drawing.present.Display;
import rawsmith.render.scene.Backdrop;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Viewport;
import rawsmith.render.scene.Zoom;

/** Turns any preview, such as a layered creature, into tiles that can be stamped. */
final class PictureBrush {
    private static final int CELL = MapViewModel.CELL;

    private PictureBrush() {}

    /** A picture that fits one cell is stretched over it. A larger one stands at the bottom middle of whole cells. */
    static CompletableFuture<Sheet> cut(Display display, Scene scene) {
        if (scene.width() <= CELL && scene.height() <= CELL) {
            return display.snapshot(scene, 1).thenApply(pixels -> Sheet.ofCells(pixels, 1, 1));
        }
        int width = wholeCells(scene.width(), TileMap.COLUMNS);
        int height = wholeCells(scene.height(), TileMap.ROWS);
        Viewport padded = new Viewport(
                width, height, (width - scene.width()) / 2, height - scene.height(), Zoom.ACTUAL, Backdrop.CLEAR);
        return display.snapshot(scene, padded).thenApply(pixels -> new Sheet(pixels, CELL, CELL));
    }

    private static int wholeCells(int pixels, int most) {
        return Math.min((pixels + CELL - 1) / CELL, most) * CELL;
    }
}
