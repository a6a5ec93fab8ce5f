package rawsmith.render.image;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Decodes BMP: 1 to 32 bits a pixel, with bit fields or run lengths, from the top or the bottom. */
final class BmpDecoder {
    private static final int FILE_HEADER = 14;
    private static final int OLD_HEADER = 12;
    private static final int USUAL_HEADER = 40;
    private static final int LONGEST_HEADER = 124;
    private static final int PLAIN = 0;
    private static final int RUNS_OF_8 = 1;
    private static final int RUNS_OF_4 = 2;
    private static final int BIT_FIELDS = 3;
    private static final int ALPHA_BIT_FIELDS = 6;
    private static final int OPAQUE = 0xFF000000;

    private final DataInputStream in;
    private final int width;
    private final int height;
    private final boolean topFirst;
    private final int bits;
    private final int compression;
    private final int[] palette = new int[256];
    /** Red, green, blue and alpha. */
    private final int[] masks = new int[4];

    private long position;

    BmpDecoder(DataInputStream in) throws IOException {
        this.in = in;
        long pixelsAt = Integer.toUnsignedLong(read(FILE_HEADER).getInt(10));
        int headerSize = read(4).getInt();
        boolean old = headerSize == OLD_HEADER;
        if (!old && (headerSize < USUAL_HEADER || headerSize > LONGEST_HEADER)) {
            throw ImageException.damaged("its header is of no known kind");
        }
        ByteBuffer header = read(headerSize - 4);
        width = old ? header.getChar(0) : header.getInt(0);
        long signedHeight = old ? header.getChar(2) : header.getInt(4);
        ImageException.checkSize(width, Math.abs(signedHeight));
        height = (int) Math.abs(signedHeight);
        topFirst = signedHeight < 0;
        bits = header.getChar(old ? 6 : 10);
        compression = old ? PLAIN : header.getInt(12);
        checkKind();
        readMasks(header, headerSize);
        readPalette(old ? 3 : 4, pixelsAt);
        in.skipNBytes(pixelsAt - position);
    }

    PixelImage decode() throws IOException {
        int[] pixels = new int[width * height];
        if (compression == RUNS_OF_8 || compression == RUNS_OF_4) {
            readRuns(pixels);
        } else {
            readRows(pixels);
        }
        // Most programs that write plain 32-bit files leave the fourth byte at zero and mean no transparency.
        boolean hasAlpha = masks[3] != 0 && (compression != PLAIN || anyAlpha(pixels));
        for (int i = 0; !hasAlpha && i < pixels.length; i++) {
            pixels[i] |= OPAQUE;
        }
        return new PixelImage(width, height, pixels, hasAlpha);
    }

    private void checkKind() throws ImageException {
        boolean known =
                switch (compression) {
                    case PLAIN -> bits == 24 || (bits <= 32 && Integer.bitCount(bits) == 1);
                    case RUNS_OF_8 -> bits == 8;
                    case RUNS_OF_4 -> bits == 4;
                    case BIT_FIELDS, ALPHA_BIT_FIELDS -> bits == 16 || bits == 32;
                    default -> false;
                };
        if (!known) {
            throw new ImageException("it is an unusual kind of BMP; save it as PNG");
        }
    }

    private void readMasks(ByteBuffer header, int headerSize) throws IOException {
        if (compression == BIT_FIELDS || compression == ALPHA_BIT_FIELDS) {
            ByteBuffer fields = headerSize > USUAL_HEADER
                    ? header.position(USUAL_HEADER - 4)
                    : read(compression == BIT_FIELDS ? 12 : 16);
            for (int i = 0; i < masks.length && fields.remaining() >= 4; i++) {
                masks[i] = fields.getInt();
            }
        } else {
            masks[0] = bits == 16 ? 0x7C00 : 0xFF0000;
            masks[1] = bits == 16 ? 0x3E0 : 0xFF00;
            masks[2] = bits == 16 ? 0x1F : 0xFF;
            masks[3] = bits == 32 ? OPAQUE : 0;
        }
    }

    private void readPalette(int entrySize, long pixelsAt) throws IOException {
        for (int i = 0; bits <= 8 && i < (1 << bits) && position + entrySize <= pixelsAt; i++) {
            palette[i] = littleEndian(read(entrySize).array(), 0, 3);
        }
    }

    private void readRows(int[] pixels) throws IOException {
        byte[] row = new byte[(width * bits + 31) / 32 * 4];
        for (int y = 0; y < height; y++) {
            in.readFully(row);
            int start = rowStart(y);
            for (int x = 0; x < width; x++) {
                pixels[start + x] = bits <= 8
                        ? palette[PackedBits.get(row, x, bits)]
                        : unmask(littleEndian(row, x * bits / 8, bits / 8));
            }
        }
    }

    /** Pairs of a count and a value; a count of 0 escapes to end of line, end of image, a jump or literal pixels. */
    private void readRuns(int[] pixels) throws IOException {
        Arrays.fill(pixels, palette[0]);
        int x = 0;
        int y = 0;
        while (y < height) {
            int count = in.readUnsignedByte();
            int value = in.readUnsignedByte();
            if (count > 0) {
                byte[] run = new byte[count];
                Arrays.fill(run, (byte) value);
                x = paint(pixels, x, y, run, count);
            } else if (value == 0) {
                x = 0;
                y++;
            } else if (value == 1) {
                return;
            } else if (value == 2) {
                x = Math.min(width, x + in.readUnsignedByte());
                y += in.readUnsignedByte();
            } else {
                x = paint(pixels, x, y, read((value * bits + 15) / 16 * 2).array(), value);
            }
        }
    }

    private int paint(int[] pixels, int x, int y, byte[] indices, int count) {
        int end = Math.min(width, x + count);
        for (int i = x; i < end; i++) {
            pixels[rowStart(y) + i] = palette[PackedBits.get(indices, i - x, bits)];
        }
        return end;
    }

    private int rowStart(int y) {
        return (topFirst ? y : height - 1 - y) * width;
    }

    private int unmask(int value) {
        return level(value, masks[3]) << 24
                | level(value, masks[0]) << 16
                | level(value, masks[1]) << 8
                | level(value, masks[2]);
    }

    private static int level(int value, int mask) {
        int shift = Integer.numberOfTrailingZeros(mask);
        long most = Integer.toUnsignedLong(mask >>> shift);
        return most == 0 ? 0 : (int) ((Integer.toUnsignedLong((value & mask) >>> shift) * 255 + most / 2) / most);
    }

    private static boolean anyAlpha(int[] pixels) {
        return Arrays.stream(pixels).anyMatch(pixel -> pixel >>> 24 != 0);
    }

    private static int littleEndian(byte[] bytes, int at, int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value |= (bytes[at + i] & 0xFF) << (8 * i);
        }
        return value;
    }

    private ByteBuffer read(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        position += count;
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
