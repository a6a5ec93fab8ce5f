package rawsmith.app.drawing.scene;

import java.util.stream.IntStream;
import rawsmith.render.image.PixelImage;

/** Rows of a picture, for comparing. */
public final class PixelRows {
    private PixelRows() {}

    public static int[] row(PixelImage image, int y) {
        return IntStream.range(0, image.width()).map(x -> image.argb(x, y)).toArray();
    }
}
