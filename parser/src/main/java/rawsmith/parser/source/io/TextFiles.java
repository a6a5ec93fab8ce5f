package rawsmith.parser.source.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.source.text.UnsavableCharacterException;

/**
 * Reads and saves files. A path may lead into a zip, as in {@code mod.zip/objects/creature_moth.txt}; such a file is
 * read-only. Every failure is a {@link FileFault}.
 */
public final class TextFiles {
    private TextFiles() {}

    public static TextFile read(Path path) throws IOException {
        return TextFile.decode(readBytes(path));
    }

    /** The bytes of an ordinary file within {@link Limits#FILE_BYTES}. */
    public static byte[] readBytes(Path path) throws IOException {
        return read(path, Limits.FILE_BYTES, true);
    }

    /** The first bytes of an ordinary file of any size. */
    public static byte[] readStart(Path path, int count) throws IOException {
        return read(path, count, false);
    }

    /** Saves atomically; see {@link AtomicSave}. */
    public static void write(Path path, TextFile file) throws IOException {
        try {
            AtomicSave.write(path, file.toBytes());
        } catch (UnsavableCharacterException failure) {
            throw FileFault.of("save", path, failure);
        }
    }

    private static byte[] read(Path path, int most, boolean whole) throws FileFault {
        try {
            return readFromDisk(path, most, whole);
        } catch (IOException failure) {
            Path zip = ZipArchive.holding(path);
            if (zip == null) {
                throw FileFault.of("read", path, failure);
            }
            try (ZipArchive archive = ZipArchive.open(zip)) {
                return archive.read(path, most, whole);
            } catch (IOException inZip) {
                throw FileFault.of("read", path, inZip);
            }
        }
    }

    private static byte[] readFromDisk(Path path, int most, boolean whole) throws IOException {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        if (!Folders.isFile(path, file)) {
            throw new FileFault("read", path, file.isDirectory() ? "it is a folder" : "it is not an ordinary file");
        } else if (whole && file.size() > most) {
            throw tooLarge(path);
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = new byte[(int) Math.min(file.size(), most)];
            int length = in.readNBytes(bytes, 0, bytes.length);
            return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
        }
    }

    static FileFault tooLarge(Path path) {
        return new FileFault(
                "read", path, "it is larger than the limit of " + Limits.FILE_BYTES / Limits.MEGABYTE + " MB");
    }
}
