package rawsmith.parser.source.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip seen as a read-only folder: its files have paths below the zip's own. */
public final class ZipArchive implements Closeable {
    private final Path path;
    private final ZipFile zip;

    private ZipArchive(Path path, ZipFile zip) {
        this.path = path;
        this.zip = zip;
    }

    public static boolean isZip(Path path) {
        String name = path.toString();
        return name.regionMatches(true, name.length() - 4, ".zip", 0, 4) && Files.isRegularFile(path);
    }

    /** The zip that a path leads into, or null for an ordinary path. */
    public static @Nullable Path holding(Path path) {
        Path above = path.getParent();
        while (above != null && !isZip(above)) {
            above = above.getParent();
        }
        return above;
    }

    public static ZipArchive open(Path path) throws IOException {
        try {
            return new ZipArchive(path, new ZipFile(path.toFile()));
        } catch (ZipException notUtf8) {
            try {
                // Windows Explorer writes names in the DOS code page.
                return new ZipArchive(path, new ZipFile(path.toFile(), Charset.forName("IBM437")));
            } catch (ZipException damaged) {
                throw new FileFault("open", path, "it is not a zip, or is damaged or encrypted");
            }
        } catch (IOException failure) {
            throw FileFault.of("open", path, failure);
        }
    }

    /** The files and their sizes. Fails if the zip is past a limit, or if a name leads out of it. */
    public Map<Path, ZipEntry> files() throws FileFault {
        if (zip.size() > Limits.ZIP_ENTRIES) {
            throw new FileFault("open", path, "it holds more files than the limit of " + Limits.ZIP_ENTRIES);
        }
        Map<Path, ZipEntry> files = new LinkedHashMap<>();
        long room = Limits.ZIP_BYTES;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (entry.getSize() < 0 || entry.getSize() > room) {
                long limit = Limits.ZIP_BYTES / Limits.MEGABYTE;
                throw new FileFault("open", path, "unpacked, it is larger than the limit of " + limit + " MB");
            }
            room -= entry.getSize();
            // Some Windows tools write backslashes.
            String name = entry.getName().replace('\\', '/');
            if (!name.endsWith("/")) {
                files.put(placeOf(name), entry);
            }
        }
        return files;
    }

    private Path placeOf(String name) throws FileFault {
        try {
            Path inner = Path.of(name).normalize();
            if (inner.getRoot() == null
                    && !inner.startsWith("..")
                    && !inner.toString().isEmpty()) {
                return path.resolve(inner);
            }
        } catch (InvalidPathException impossible) {
            throw new FileFault("open", path, "it holds a name that this system does not allow: " + name);
        }
        throw new FileFault("open", path, "it holds a path that leads outside it: " + name);
    }

    byte[] read(Path file, int most, boolean whole) throws IOException {
        String name = path.relativize(file).toString().replace('\\', '/');
        ZipEntry entry = zip.getEntry(name);
        entry = entry != null ? entry : zip.getEntry(name.replace('/', '\\'));
        entry = entry != null ? entry : files().get(file);
        if (entry == null || entry.isDirectory()) {
            throw new NoSuchFileException(file.toString());
        }
        return read(file, entry, most, whole);
    }

    /** Never reads past the stated size, which the limits were checked against: a zip can lie. */
    byte[] read(Path file, ZipEntry entry, int most, boolean whole) throws IOException {
        if (whole && entry.getSize() > most) {
            throw TextFiles.tooLarge(file);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) Math.max(0, Math.min(entry.getSize(), most)));
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (whole && (in.read() >= 0 || sum.getValue() != entry.getCrc())) {
                throw new ZipException();
            }
            return bytes;
        } catch (ZipException damaged) {
            throw new FileFault("read", file, "the zip is damaged");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
