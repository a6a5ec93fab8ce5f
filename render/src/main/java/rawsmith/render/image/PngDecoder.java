package rawsmith.render.image;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Decodes every kind of PNG, interlaced or not. Gamma and colour profiles are ignored, as the game ignores them. */
final class PngDecoder {
    private static final int HEADER_LENGTH = 13;
    private static final Pass[] WHOLE = {new Pass(0, 0, 1, 1)};
    private static final Pass[] ADAM7 = {
        new Pass(0, 0, 8, 8),
        new Pass(4, 0, 8, 8),
        new Pass(0, 4, 4, 8),
        new Pass(2, 0, 4, 4),
        new Pass(0, 2, 2, 4),
        new Pass(1, 0, 2, 2),
        new Pass(0, 1, 1, 2)
    };

    private record Pass(int left, int top, int stepX, int stepY) {}

    private final PngChunks chunks;
    private final int width;
    private final int height;
    private final PngPixels format;
    private final Pass[] passes;

    PngDecoder(PngChunks chunks) throws IOException {
        this.chunks = chunks;
        ByteBuffer header = ByteBuffer.wrap(chunks.next().equals("IHDR") ? chunks.content(HEADER_LENGTH) : new byte[0]);
        if (header.capacity() != HEADER_LENGTH) {
            throw ImageException.damaged("it has no header");
        }
        width = header.getInt(0);
        height = header.getInt(4);
        ImageException.checkSize(Integer.toUnsignedLong(width), Integer.toUnsignedLong(height));
        format = new PngPixels(header.get(9), header.get(8));
        passes = header.get(12) == 0 ? WHOLE : ADAM7;
    }

    PixelImage decode() throws IOException {
        while (!chunks.next().equals("IDAT")) {
            switch (chunks.type()) {
                case "PLTE" -> format.setPalette(chunks.content(3 * 256));
                case "tRNS" -> format.setTransparency(chunks.content(256));
                case "IEND" -> throw ImageException.damaged("it has no pixels");
                default -> {}
            }
        }
        format.checkComplete();
        int[] pixels = new int[width * height];
        Inflater inflater = new Inflater();
        try {
            DataInputStream rows = new DataInputStream(new InflaterInputStream(chunks, inflater, 1 << 15));
            for (Pass pass : passes) {
                readPass(rows, pass, pixels);
            }
        } catch (ZipException e) {
            throw ImageException.damaged("its pixels do not unpack");
        } finally {
            inflater.end();
        }
        while (chunks.type().equals("IDAT")) {
            chunks.next();
        }
        return new PixelImage(width, height, pixels, format.hasAlpha());
    }

    private void readPass(DataInputStream rows, Pass pass, int[] pixels) throws IOException {
        int columns = (width - pass.left() + pass.stepX() - 1) / pass.stepX();
        if (columns == 0) {
            return;
        }
        byte[] row = new byte[(columns * format.bitsPerPixel() + 7) / 8];
        byte[] above = new byte[row.length];
        for (int y = pass.top(); y < height; y += pass.stepY()) {
            int filter = rows.readUnsignedByte();
            rows.readFully(row);
            unfilter(filter, row, above, Math.max(1, format.bitsPerPixel() / 8));
            for (int i = 0; i < columns; i++) {
                pixels[y * width + pass.left() + i * pass.stepX()] = format.argb(row, i);
            }
            System.arraycopy(row, 0, above, 0, row.length);
        }
    }

    private static void unfilter(int filter, byte[] row, byte[] above, int step) throws ImageException {
        for (int i = 0; filter != 0 && i < row.length; i++) {
            int left = i < step ? 0 : row[i - step] & 0xFF;
            int up = above[i] & 0xFF;
            int predicted =
                    switch (filter) {
                        case 1 -> left;
                        case 2 -> up;
                        case 3 -> (left + up) / 2;
                        case 4 -> paeth(left, up, i < step ? 0 : above[i - step] & 0xFF);
                        default -> throw ImageException.damaged("a row has an unknown filter");
                    };
            row[i] = (byte) (row[i] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        if (fromLeft <= fromUp && fromLeft <= fromCorner) {
            return left;
        }
        return fromUp <= fromCorner ? up : corner;
    }
}
