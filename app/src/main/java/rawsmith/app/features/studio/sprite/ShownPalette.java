package rawsmith.app.features.studio.sprite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.parser.objects.graphics.SpritePalette;
import rawsmith.render.image.PixelImage;

/**
 * A palette of the sprite in view, with its pixels.
 *
 * @param image null if it cannot be read
 * @param trouble why it cannot
 */
record ShownPalette(SpritePalette palette, @Nullable PixelImage image, String trouble) {
    static ShownPalette read(SpritePalette palette, ImageSource images) {
        try {
            return new ShownPalette(palette, images.read(palette.image()), "");
        } catch (IOException unreadable) {
            return new ShownPalette(palette, null, String.valueOf(unreadable.getMessage()));
        }
    }

    String id() {
        return palette.id();
    }

    int rows() {
        return image == null ? 0 : image.height();
    }

    /** The RGB values of a row, without its transparent padding; none if there is no such row. */
    int[] colors(int row) {
        PixelImage pixels = image;
        return pixels == null || row < 0 || row >= pixels.height()
                ? new int[0]
                : IntStream.range(0, pixels.width())
                        .map(x -> pixels.argb(x, row))
                        .filter(argb -> argb >>> 24 != 0)
                        .map(argb -> argb & 0xFFFFFF)
                        .toArray();
    }

    String nameOf(int row) {
        List<String> names = new ArrayList<>(palette.names().getOrDefault(row, List.of()));
        if (row == palette.paintedRow()) {
            names.add(0, "as painted");
        }
        return String.join(", ", names);
    }
}
