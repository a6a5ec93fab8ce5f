package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.ImageInfo.Status;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.Limits;
import rawsmith.parser.source.io.TextFiles;

/** Reads the size of a PNG or BMP from its first bytes, without decoding it. */
final class ImageHeaders {
    private static final int HEADER_BYTES = 26;
    private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int PNG_IHDR = 0x49484452;
    private static final int BMP_OLDEST_HEADER = 12;
    private static final int BMP_LARGEST_HEADER = 124;

    private ImageHeaders() {}

    /** An image that a link puts outside the mod is not opened. */
    static ImageInfo read(Path image, boolean linked, Path modRoot) {
        if (linked && !Folders.real(image).startsWith(Folders.real(modRoot))) {
            return new ImageInfo(image, Status.OUTSIDE_THE_MOD, 0, 0);
        }
        try {
            return parse(image, TextFiles.readStart(image, HEADER_BYTES));
        } catch (IOException failure) {
            return new ImageInfo(image, Status.UNREADABLE, 0, 0);
        }
    }

    private static ImageInfo parse(Path image, byte[] bytes) {
        ByteBuffer header = ByteBuffer.wrap(bytes);
        long width = 0;
        long height = 0;
        if (bytes.length == HEADER_BYTES && header.getLong(0) == PNG_SIGNATURE && header.getInt(12) == PNG_IHDR) {
            width = Integer.toUnsignedLong(header.getInt(16));
            height = Integer.toUnsignedLong(header.getInt(20));
        } else if (bytes.length == HEADER_BYTES && bytes[0] == 'B' && bytes[1] == 'M') {
            int size = header.order(ByteOrder.LITTLE_ENDIAN).getInt(14);
            if (size == BMP_OLDEST_HEADER) {
                width = header.getChar(18);
                height = header.getChar(20);
            } else if (size > BMP_OLDEST_HEADER && size <= BMP_LARGEST_HEADER) {
                width = header.getInt(18);
                height = Math.abs((long) header.getInt(22)); // negative when the top row comes first
            }
        }
        if (width <= 0 || height <= 0) {
            return new ImageInfo(image, Status.NOT_AN_IMAGE, 0, 0);
        }
        Status status = Math.max(width, height) > Limits.IMAGE_SIDE ? Status.TOO_LARGE : Status.READABLE;
        return new ImageInfo(
                image, status, (int) Math.min(width, Integer.MAX_VALUE), (int) Math.min(height, Integer.MAX_VALUE));
    }
}
