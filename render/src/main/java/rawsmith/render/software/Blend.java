package rawsmith.render.software;

import rawsmith.render.scene.Tint;

/** The colour arithmetic, in whole numbers. quad.frag does the same sums, which is why the renderers agree exactly. */
final class Blend {
    private static final int FULL = 255;

    private Blend() {}

    static int tint(int pixel, Tint tint) {
        int alpha = tint.keyed() && (pixel & 0xFFFFFF) == Tint.KEY ? 0 : pixel >>> 24;
        int weight = tint.opaque() ? alpha : FULL;
        int result = (tint.opaque() ? FULL : alpha) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = weight * channel(pixel, shift) * channel(tint.foreground(), shift)
                    + (FULL - weight) * FULL * channel(tint.background(), shift);
            result |= rounded(sum, FULL * FULL) << shift;
        }
        return result;
    }

    /** One pixel over another, neither premultiplied. */
    static int over(int above, int below) {
        int alpha = above >>> 24;
        if (alpha == 0 || alpha == FULL) {
            return alpha == 0 ? below : above;
        }
        int top = alpha * FULL;
        int rest = (below >>> 24) * (FULL - alpha);
        int result = rounded(top + rest, FULL) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= rounded(channel(above, shift) * top + channel(below, shift) * rest, top + rest) << shift;
        }
        return result;
    }

    private static int channel(int color, int shift) {
        return (color >> shift) & FULL;
    }

    private static int rounded(int dividend, int divisor) {
        return (dividend + divisor / 2) / divisor;
    }
}
