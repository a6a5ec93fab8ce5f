package rawsmith.render.image;

/** Turns the samples of a PNG row into ARGB, for each colour type and bit depth. */
final class PngPixels {
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGBA = 6;

    private final int colorType;
    private final int depth;
    private final int channels;
    private byte[] palette = {};
    private byte[] transparency = {};

    PngPixels(int colorType, int depth) throws ImageException {
        this.colorType = colorType;
        this.depth = depth;
        channels = switch (colorType) {
            case GREY, INDEXED -> 1;
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> throw ImageException.damaged("its colour type is unknown");
        };
        int least = channels == 1 ? 1 : 8;
        int most = colorType == INDEXED ? 8 : 16;
        if (depth < least || depth > most || Integer.bitCount(depth) != 1) {
            throw ImageException.damaged("its bit depth does not suit its colour type");
        }
    }

    void setPalette(byte[] chunk) {
        palette = chunk;
    }

    void setTransparency(byte[] chunk) {
        transparency = chunk;
    }

    void checkComplete() throws ImageException {
        if (colorType == INDEXED && palette.length == 0) {
            throw ImageException.damaged("it has no palette");
        }
    }

    int bitsPerPixel() {
        return channels * depth;
    }

    boolean hasAlpha() {
        return colorType == GREY_ALPHA || colorType == RGBA || transparency.length > 0;
    }

    int argb(byte[] row, int column) {
        int at = column * channels;
        if (colorType == INDEXED) {
            return fromPalette(sample(row, at));
        }
        int red = level(row, at);
        int rgb = channels < 3 ? red * 0x010101 : red << 16 | level(row, at + 1) << 8 | level(row, at + 2);
        if (colorType == GREY_ALPHA || colorType == RGBA) {
            return level(row, at + channels - 1) << 24 | rgb;
        }
        return isKey(row, at) ? rgb : 0xFF000000 | rgb;
    }

    private int fromPalette(int index) {
        int alpha = index < transparency.length ? transparency[index] & 0xFF : 0xFF;
        int at = 3 * index;
        if (at + 2 >= palette.length) {
            return alpha << 24;
        }
        return alpha << 24 | (palette[at] & 0xFF) << 16 | (palette[at + 1] & 0xFF) << 8 | (palette[at + 2] & 0xFF);
    }

    /** Without an alpha channel, one exact colour may be named as transparent. */
    private boolean isKey(byte[] row, int at) {
        if (transparency.length != 2 * channels) {
            return false;
        }
        for (int channel = 0; channel < channels; channel++) {
            if (sample(row, at + channel) != twoBytes(transparency, channel)) {
                return false;
            }
        }
        return true;
    }

    private int level(byte[] row, int index) {
        return depth >= 8 ? row[index * (depth / 8)] & 0xFF : sample(row, index) * 255 / ((1 << depth) - 1);
    }

    private int sample(byte[] row, int index) {
        return depth == 16 ? twoBytes(row, index) : PackedBits.get(row, index, depth);
    }

    private static int twoBytes(byte[] bytes, int index) {
        return (bytes[2 * index] & 0xFF) << 8 | (bytes[2 * index + 1] & 0xFF);
    }
}
