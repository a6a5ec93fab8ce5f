package rawsmith.render.image;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Walks the chunks of a PNG file and checks their sums. As a stream it is the pixel data, joined over IDAT chunks. */
final class PngChunks extends InputStream {
    static final int SIGNATURE_LENGTH = 8;

    private final DataInputStream in;
    private final CRC32 checksum = new CRC32();
    private String type = "";
    private int remaining;

    PngChunks(DataInputStream in) {
        this.in = in;
    }

    static byte[] signature() {
        return new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    }

    String type() {
        return type;
    }

    /** Leaves the current chunk and gives the type of the next. */
    String next() throws IOException {
        if (!type.isEmpty()) {
            finishChunk();
        }
        remaining = in.readInt();
        if (remaining < 0) {
            throw ImageException.damaged("a chunk has an impossible length");
        }
        byte[] name = new byte[4];
        in.readFully(name);
        checksum.reset();
        checksum.update(name);
        type = new String(name, StandardCharsets.ISO_8859_1);
        return type;
    }

    /** The whole of the current chunk, which may not be longer than {@code limit}. */
    byte[] content(int limit) throws IOException {
        if (remaining > limit) {
            throw ImageException.damaged("its " + type + " chunk is too long");
        }
        byte[] content = new byte[remaining];
        take(content, 0, content.length);
        return content;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (remaining == 0 && type.equals("IDAT")) {
            next();
        }
        if (!type.equals("IDAT")) {
            throw new EOFException();
        }
        int count = Math.min(length, remaining);
        take(into, offset, count);
        return count;
    }

    private void take(byte[] into, int offset, int count) throws IOException {
        in.readFully(into, offset, count);
        checksum.update(into, offset, count);
        remaining -= count;
    }

    private void finishChunk() throws IOException {
        byte[] skipped = new byte[Math.min(remaining, 8192)];
        while (remaining > 0) {
            take(skipped, 0, Math.min(remaining, skipped.length));
        }
        // A lower-case first letter marks a chunk that the picture does not depend on.
        if (in.readInt() != (int) checksum.getValue() && !Character.isLowerCase(type.charAt(0))) {
            throw ImageException.damaged("a checksum is wrong");
        }
    }
}
