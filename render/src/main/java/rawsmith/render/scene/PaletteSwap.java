package rawsmith.render.scene;

import java.util.Arrays;
import rawsmith.render.image.PixelImage;

/**
 * Colours to replace. A pixel whose RGB exactly equals a listed colour takes that colour's partner and keeps its own
 * alpha. The first match wins, and a replaced pixel is not replaced again.
 */
public final class PaletteSwap {
    public static final PaletteSwap NONE = new PaletteSwap(new int[0]);

    private static final int RGB = 0xFFFFFF;

    /** A colour, then its replacement, and so on. */
    private final int[] pairs;

    private PaletteSwap(int[] pairs) {
        this.pairs = pairs;
    }

    /** Maps one row of a palette image to another. Transparent columns of the first are padding, not colours. */
    public static PaletteSwap ofRows(PixelImage palette, int defaultRow, int chosenRow) {
        if (Math.min(defaultRow, chosenRow) < 0 || Math.max(defaultRow, chosenRow) >= palette.height()) {
            throw new IllegalArgumentException("rows " + defaultRow + " and " + chosenRow + " of a " + palette);
        }
        int[] pairs = new int[2 * palette.width()];
        int length = 0;
        for (int x = 0; x < palette.width(); x++) {
            if (palette.argb(x, defaultRow) >>> 24 != 0) {
                pairs[length++] = palette.argb(x, defaultRow) & RGB;
                pairs[length++] = palette.argb(x, chosenRow) & RGB;
            }
        }
        return new PaletteSwap(Arrays.copyOf(pairs, length));
    }

    /** Both swaps at once; this one wins where both list a colour. */
    public PaletteSwap and(PaletteSwap other) {
        int[] joined = Arrays.copyOf(pairs, pairs.length + other.pairs.length);
        System.arraycopy(other.pairs, 0, joined, pairs.length, other.pairs.length);
        return new PaletteSwap(joined);
    }

    /** The number of colours listed. */
    public int size() {
        return pairs.length / 2;
    }

    /** Each colour followed by its replacement. */
    public int[] pairs() {
        return pairs.clone();
    }

    public int apply(int argb) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i] == (argb & RGB)) {
                return (argb & ~RGB) | pairs[i + 1];
            }
        }
        return argb;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PaletteSwap swap && Arrays.equals(pairs, swap.pairs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pairs);
    }
}
