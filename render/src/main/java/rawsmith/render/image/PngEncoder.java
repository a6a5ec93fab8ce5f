package rawsmith.render.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes 8-bit RGBA PNG. Rows are not filtered: pixel art packs better as it is. */
final class PngEncoder {
    private static final byte[] EIGHT_BIT_RGBA = {8, 6, 0, 0, 0};

    private PngEncoder() {}

    static byte[] encode(PixelImage image) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(PngChunks.signature());
        ByteBuffer header = ByteBuffer.allocate(13).putInt(image.width()).putInt(image.height());
        writeChunk(file, "IHDR", header.put(EIGHT_BIT_RGBA).array());
        writeChunk(file, "IDAT", pack(image));
        writeChunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] pack(PixelImage image) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        ByteBuffer row = ByteBuffer.allocate(1 + 4 * image.width());
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            for (int y = 0; y < image.height(); y++) {
                row.position(1);
                for (int x = 0; x < image.width(); x++) {
                    row.putInt(Integer.rotateLeft(image.argb(x, y), 8));
                }
                out.write(row.array());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static void writeChunk(ByteArrayOutputStream file, String type, byte[] content) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(content);
        file.writeBytes(ByteBuffer.allocate(4).putInt(content.length).array());
        file.writeBytes(name);
        file.writeBytes(content);
        file.writeBytes(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    }
}
