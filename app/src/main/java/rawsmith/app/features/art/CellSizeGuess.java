package rawsmith.app.features.art;

import java.util.Arrays;
import java.util.List;
import rawsmith.render.image.PixelImage;

/** Guesses the size of a sheet's cells from where its pictures end: few of them run across the lines of the right grid. */
record CellSizeGuess(int width, int height) {
    /** The size of a cell on the map, which most sheets have. */
    private static final int USUAL = 32;

    private static final int PORTRAIT = 96;
    private static final List<Integer> SIDES = List.of(8, 12, 16, 18, 20, 24, 32, 48, 64, 96, 128);

    /** A grid is believed if its lines are crossed less than this share as often as other lines. */
    private static final double CLEAR = 0.25;

    /** Two pixels this close in colour are probably of one picture. */
    private static final int ALIKE = 48;

    static CellSizeGuess of(PixelImage image) {
        long[] across = crossings(image, true);
        long[] down = crossings(image, false);
        boolean usualFits = fits(image, USUAL);
        if (usualFits && !isClear(across, down, USUAL, Integer.MAX_VALUE)) {
            // Creatures of several cells cross the usual lines too, but only a portrait keeps within 96 pixels.
            boolean portraits = fits(image, PORTRAIT) && isClear(across, down, PORTRAIT, Integer.MAX_VALUE);
            return square(portraits ? PORTRAIT : USUAL);
        }
        if (usualFits) {
            return square(isClear(across, down, USUAL / 2, USUAL) && hasPictures(across, down) ? USUAL / 2 : USUAL);
        }
        for (int side : SIDES) {
            if (fits(image, side) && isClear(across, down, side, Integer.MAX_VALUE)) {
                return square(side);
            }
        }
        if (fits(image, USUAL / 2)) {
            return square(USUAL / 2);
        }
        // The cells of the game's interface.
        return image.width() % 8 == 0 && image.height() % 12 == 0
                ? new CellSizeGuess(8, 12)
                : new CellSizeGuess(image.width(), image.height());
    }

    private static CellSizeGuess square(int side) {
        return new CellSizeGuess(side, side);
    }

    private static boolean fits(PixelImage image, int side) {
        return image.width() % side == 0 && image.height() % side == 0;
    }

    /** An empty sheet has clear lines everywhere, and is no reason to leave the usual size. */
    private static boolean hasPictures(long[] across, long[] down) {
        return Arrays.stream(across).sum() + Arrays.stream(down).sum() > 0;
    }

    /** Leaves out the lines that a coarser grid has too. */
    private static boolean isClear(long[] across, long[] down, int side, int coarser) {
        double onGrid = 0;
        double everywhere = 0;
        int gridLines = 0;
        int lines = 0;
        for (long[] counts : List.of(across, down)) {
            for (int line = 1; line < counts.length; line++) {
                everywhere += counts[line];
                lines++;
                if (line % side == 0 && line % coarser != 0) {
                    onGrid += counts[line];
                    gridLines++;
                }
            }
        }
        return gridLines == 0 || onGrid / gridLines <= CLEAR * everywhere / lines;
    }

    /** For each line between two columns or rows of pixels, at how many places a picture runs across it. */
    private static long[] crossings(PixelImage image, boolean betweenColumns) {
        long[] counts = new long[betweenColumns ? image.width() : image.height()];
        for (int y = betweenColumns ? 0 : 1; y < image.height(); y++) {
            for (int x = betweenColumns ? 1 : 0; x < image.width(); x++) {
                if (areJoined(image.argb(x, y), betweenColumns ? image.argb(x - 1, y) : image.argb(x, y - 1))) {
                    counts[betweenColumns ? x : y]++;
                }
            }
        }
        return counts;
    }

    private static boolean areJoined(int one, int other) {
        int difference = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            difference += Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF));
        }
        return isPainted(one) && isPainted(other) && difference <= ALIKE;
    }

    private static boolean isPainted(int argb) {
        return argb >>> 24 != 0 && argb != 0xFFFF00FF;
    }
}
