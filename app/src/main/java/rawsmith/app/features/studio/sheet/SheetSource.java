package rawsmith.app.features.studio.sheet;

import static rawsmith.render.scene.Sheet.GLYPHS_PER_SIDE;

import java.nio.file.Path;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Tint;

/** An image file and how to cut it into tiles. */
public sealed interface SheetSource {
    /** What the user knows it by. */
    String name();

    Path image();

    Sheet cut(PixelImage pixels);

    /** How its tiles look when they are not coloured. */
    Tint plain(PixelImage pixels);

    /** A tile page, cut as the game cuts it: by its number of cells, whatever TILE_DIM says. */
    record OfPage(String name, Path image, int columns, int rows) implements SheetSource {
        @Override
        public Sheet cut(PixelImage pixels) {
            return Sheet.ofCells(pixels, columns, rows);
        }

        @Override
        public Tint plain(PixelImage pixels) {
            return Tint.plain(pixels);
        }
    }

    /** Any image that the user has opened. A tile size of 0 is guessed from the image. */
    record Loose(Path image, int tileWidth, int tileHeight) implements SheetSource {
        private static final int USUAL_TILE = 32;
        private static final int SMALL_TILE = 16;

        @Override
        public String name() {
            return String.valueOf(image.getFileName());
        }

        @Override
        public Sheet cut(PixelImage pixels) {
            if (tileWidth > 0 && tileHeight > 0) {
                return new Sheet(pixels, Math.min(tileWidth, pixels.width()), Math.min(tileHeight, pixels.height()));
            }
            if (looksLikeATileset(pixels)) {
                return Sheet.ofGlyphs(pixels);
            }
            int side = divides(USUAL_TILE, pixels) ? USUAL_TILE : SMALL_TILE;
            return divides(side, pixels) ? new Sheet(pixels, side, side) : Sheet.ofCells(pixels, 1, 1);
        }

        @Override
        public Tint plain(PixelImage pixels) {
            return Tint.NONE;
        }

        /** Sixteen cells each way, no wider than high nor twice as high, with letters and a blank space where CP437 has them. */
        private static boolean looksLikeATileset(PixelImage pixels) {
            if (!divides(GLYPHS_PER_SIDE, pixels)
                    || pixels.width() > pixels.height()
                    || pixels.height() > 2 * pixels.width()) {
                return false;
            }
            int width = pixels.width() / GLYPHS_PER_SIDE;
            int height = pixels.height() / GLYPHS_PER_SIDE;
            return shows(pixels, 'A', width, height)
                    && shows(pixels, 'z', width, height)
                    && !shows(pixels, ' ', width, height);
        }

        private static boolean shows(PixelImage pixels, int code, int width, int height) {
            int left = code % GLYPHS_PER_SIDE * width;
            int top = code / GLYPHS_PER_SIDE * height;
            for (int i = 0; i < width * height; i++) {
                int pixel = pixels.argb(left + i % width, top + i / width);
                if (pixel != pixels.argb(left, top) && (pixel | pixels.argb(left, top)) >>> 24 != 0) {
                    return true;
                }
            }
            return false;
        }

        private static boolean divides(int side, PixelImage pixels) {
            return pixels.width() % side == 0 && pixels.height() % side == 0;
        }
    }
}
