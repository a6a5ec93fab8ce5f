package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;

/**
 * Reads the list of entries at the end of a zip. The JDK's ZipFile will not do: it fails on a comment or a name that
 * is in another code page than the rest, and cannot say what is wrong with a zip that it refuses.
 */
final class ZipIndex {
    private static final int END_MARK = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int LONGEST_COMMENT = 0xffff;
    private static final int LOCATOR_64_MARK = 0x07064b50;
    private static final int LOCATOR_64_BYTES = 20;
    private static final int END_64_BYTES = 56;
    private static final int ENTRY_MARK = 0x02014b50;
    private static final int ENTRY_BYTES = 46;
    private static final int LOCAL_MARK = 0x04034b50;
    private static final int LOCAL_BYTES = 30;
    /** Stands for a number that is given in 64 bits elsewhere. */
    private static final long SEE_64 = 0xffffffffL;

    /** @param header where in the zip the entry begins */
    record Entry(String name, boolean encrypted, int method, long crc, long size, long header) {}

    private ZipIndex() {}

    /** @throws ZipException if it is no zip, or a damaged one */
    static List<Entry> read(FileChannel zip) throws IOException {
        try {
            long end = findEnd(zip);
            ByteBuffer record = bytesAt(zip, end, END_BYTES);
            long length = unsigned(record.getInt(12));
            long statedStart = unsigned(record.getInt(16));
            if (end >= LOCATOR_64_BYTES + END_64_BYTES
                    && bytesAt(zip, end - LOCATOR_64_BYTES, 4).getInt() == LOCATOR_64_MARK) {
                end -= LOCATOR_64_BYTES + END_64_BYTES;
                record = bytesAt(zip, end, END_64_BYTES);
                length = record.getLong(40);
                statedStart = record.getLong(48);
            }
            ByteBuffer index = bytesAt(zip, end - length, length);
            List<Entry> entries = new ArrayList<>();
            // One more than the limit is enough to refuse it.
            while (index.hasRemaining() && entries.size() <= Limits.ZIP_ENTRIES) {
                // Places count from the first entry, and a self-extracting zip has a program before that.
                entries.add(nextEntry(index, end - length - statedStart));
            }
            return entries;
        } catch (IndexOutOfBoundsException cutShort) {
            throw new ZipException();
        }
    }

    /** Where the entry's packed bytes begin. */
    static long dataStart(FileChannel zip, Entry entry) throws IOException {
        ByteBuffer local = bytesAt(zip, entry.header(), LOCAL_BYTES);
        if (local.getInt(0) != LOCAL_MARK) {
            throw new ZipException();
        }
        return entry.header() + LOCAL_BYTES + local.getChar(26) + local.getChar(28);
    }

    /** The zip's own comment comes last, and a download may be padded after it. */
    private static long findEnd(FileChannel zip) throws IOException {
        long start = Math.max(0, zip.size() - END_BYTES - LONGEST_COMMENT);
        ByteBuffer tail = bytesAt(zip, start, zip.size() - start);
        for (int at = tail.limit() - END_BYTES; at >= 0; at--) {
            if (tail.getInt(at) == END_MARK && at + END_BYTES + tail.getChar(at + 20) <= tail.limit()) {
                return start + at;
            }
        }
        throw new ZipException();
    }

    private static Entry nextEntry(ByteBuffer index, long shift) throws ZipException {
        int at = index.position();
        int nameLength = index.getChar(at + 28);
        int extraLength = index.getChar(at + 30);
        int next = at + ENTRY_BYTES + nameLength + extraLength + index.getChar(at + 32);
        if (index.getInt(at) != ENTRY_MARK || next > index.limit()) {
            throw new ZipException();
        }
        index.position(next);
        // Unpacked size, packed size and place, in the order in which the 64-bit field has them.
        long[] numbers = {
            unsigned(index.getInt(at + 24)), unsigned(index.getInt(at + 20)), unsigned(index.getInt(at + 42))
        };
        widen(numbers, index.slice(at + ENTRY_BYTES + nameLength, extraLength).order(ByteOrder.LITTLE_ENDIAN));
        return new Entry(
                decodeName(index.slice(at + ENTRY_BYTES, nameLength)),
                (index.getChar(at + 8) & 1) != 0,
                index.getChar(at + 10),
                unsigned(index.getInt(at + 16)),
                numbers[0],
                numbers[2] + shift);
    }

    /** Each extra field is a tag, a length and data. Tag 1 has the numbers that did not fit in 32 bits. */
    private static void widen(long[] numbers, ByteBuffer extras) {
        for (int at = 0; at + 4 <= extras.limit(); at += 4 + extras.getChar(at + 2)) {
            for (int i = 0, value = at + 4; extras.getChar(at) == 1 && i < numbers.length; i++) {
                if (numbers[i] == SEE_64) {
                    numbers[i] = extras.getLong(value);
                    value += Long.BYTES;
                }
            }
        }
    }

    /** Windows Explorer writes names in the DOS code page, and other tools write UTF-8 without saying so. */
    private static String decodeName(ByteBuffer bytes) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("IBM437").decode(bytes.rewind()).toString();
        }
    }

    private static ByteBuffer bytesAt(FileChannel zip, long start, long length) throws IOException {
        if (start < 0 || length < 0 || length > Limits.FILE_BYTES || start > zip.size() - length) {
            throw new ZipException();
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (zip.read(bytes, start + bytes.position()) < 0) {
                throw new ZipException();
            }
        }
        return bytes.flip();
    }

    private static long unsigned(int number) {
        return Integer.toUnsignedLong(number);
    }
}
