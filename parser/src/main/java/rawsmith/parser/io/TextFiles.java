package rawsmith.parser.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import rawsmith.parser.text.TextFile;
import rawsmith.parser.text.UnsavableCharacterException;

/** Reads and saves text files. Every failure is a {@link FileFault}. */
public final class TextFiles {
    private TextFiles() {}

    public static TextFile read(Path path) throws IOException {
        return TextFile.decode(readBytes(path));
    }

    /** The bytes of an ordinary file within {@link Limits#FILE_BYTES}. */
    public static byte[] readBytes(Path path) throws IOException {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (!file.isRegularFile()) {
                // A pipe or a device could keep us waiting for ever.
                throw new FileFault("read", path, file.isDirectory() ? "it is a folder" : "it is not an ordinary file");
            } else if (file.size() > Limits.FILE_BYTES) {
                throw tooLarge(path);
            }
            try (InputStream in = Files.newInputStream(path)) {
                return readAll(in, (int) file.size(), path);
            }
        } catch (IOException failure) {
            throw FileFault.of("read", path, failure);
        }
    }

    /** Saves atomically; see {@link AtomicSave}. */
    public static void write(Path path, TextFile file) throws IOException {
        try {
            AtomicSave.write(path, file.toBytes());
        } catch (UnsavableCharacterException failure) {
            throw FileFault.of("save", path, failure);
        }
    }

    /** The stated size is only a hint: a file can grow, and a zip can lie. */
    private static byte[] readAll(InputStream in, int statedSize, Path path) throws IOException {
        byte[] bytes = new byte[statedSize];
        int length = in.readNBytes(bytes, 0, statedSize);
        int next = in.read();
        if (next < 0) {
            return length == statedSize ? bytes : Arrays.copyOf(bytes, length);
        }
        byte[] rest = in.readNBytes(Limits.FILE_BYTES - length);
        if (length + 1 + rest.length > Limits.FILE_BYTES) {
            throw tooLarge(path);
        }
        byte[] all = Arrays.copyOf(bytes, length + 1 + rest.length);
        all[length] = (byte) next;
        System.arraycopy(rest, 0, all, length + 1, rest.length);
        return all;
    }

    private static FileFault tooLarge(Path path) {
        return new FileFault(
                "read", path, "it is larger than the limit of " + Limits.FILE_BYTES / Limits.MEGABYTE + " MB");
    }
}
