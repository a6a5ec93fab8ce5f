package rawsmith.parser.source.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A zip seen as a read-only folder: its files have paths below the zip's own. Not for several threads. */
public final class ZipArchive implements Closeable {
    private static final int BUFFER_BYTES = 16 * 1024;
    /** Each file of a mod is read through an archive of its own. While one is open, they all share its listing. */
    private static final Map<Path, WeakReference<Listing>> LISTINGS = new ConcurrentHashMap<>();

    private record Listing(FileStamp stamp, Map<Path, ZipIndex.Entry> files) {}

    private final FileChannel zip;
    private final Listing listing;

    private ZipArchive(FileChannel zip, Listing listing) {
        this.zip = zip;
        this.listing = listing;
    }

    public static boolean isZip(Path path) {
        String name = path.toString();
        return name.regionMatches(true, name.length() - 4, ".zip", 0, 4) && Folders.isFile(path);
    }

    /** The zip that a path leads into, or null for an ordinary path. */
    public static @Nullable Path holding(Path path) {
        Path above = path.getParent();
        while (above != null && !isZip(above)) {
            above = above.getParent();
        }
        return above;
    }

    /** Fails if the zip is damaged, is past a limit, is packed in an unusual way, or has a name that will not do. */
    public static ZipArchive open(Path path) throws IOException {
        FileChannel zip = null;
        try {
            FileStamp stamp = FileStamp.of(path);
            zip = FileChannel.open(path);
            WeakReference<Listing> shared = LISTINGS.get(path);
            Listing listing = shared == null ? null : shared.get();
            if (listing == null || !listing.stamp().equals(stamp)) {
                listing = new Listing(stamp, byPath(path, ZipIndex.read(zip)));
                LISTINGS.put(path, new WeakReference<>(listing));
            }
            return new ZipArchive(zip, listing);
        } catch (IOException failure) {
            if (zip != null) {
                zip.close();
            }
            throw failure instanceof ZipException
                    ? new FileFault("open", path, "it is not a zip, or is damaged")
                    : FileFault.of("open", path, failure);
        }
    }

    public Iterable<Path> files() {
        return Collections.unmodifiableSet(listing.files().keySet());
    }

    /** A number that changes whenever the file's content does. */
    public long stampOf(Path file) throws IOException {
        return entry(file).crc() * 31 + entry(file).size();
    }

    private static Map<Path, ZipIndex.Entry> byPath(Path path, List<ZipIndex.Entry> entries) throws FileFault {
        if (entries.size() > Limits.ZIP_ENTRIES) {
            throw new FileFault("open", path, "it holds more files than the limit of " + Limits.ZIP_ENTRIES);
        }
        Map<Path, ZipIndex.Entry> files = new LinkedHashMap<>();
        long room = Limits.ZIP_BYTES;
        for (ZipIndex.Entry entry : entries) {
            if (entry.size() < 0 || entry.size() > room) {
                long limit = Limits.ZIP_BYTES / Limits.MEGABYTE;
                throw new FileFault("open", path, "unpacked, it is larger than the limit of " + limit + " MB");
            }
            room -= entry.size();
            // Some Windows tools write backslashes.
            String name = entry.name().replace('\\', '/');
            // macOS keeps a folder's icon under a name that Windows forbids.
            if (!name.endsWith("/") && !name.endsWith("Icon\r")) {
                requireUnpackable(path, entry);
                files.put(placeOf(path, name), entry);
            }
        }
        return files;
    }

    private static void requireUnpackable(Path path, ZipIndex.Entry entry) throws FileFault {
        if (entry.encrypted()) {
            throw new FileFault("open", path, "it needs a password; unpack it first");
        } else if (entry.method() != ZipEntry.STORED && entry.method() != ZipEntry.DEFLATED) {
            String method =
                    switch (entry.method()) {
                        case 9 -> "Deflate64";
                        case 12 -> "bzip2";
                        case 14 -> "LZMA";
                        default -> "method " + entry.method();
                    };
            throw new FileFault(
                    "open", path, "it is packed with " + method + "; unpack it, or zip it again with Deflate");
        }
    }

    private static Path placeOf(Path path, String name) throws FileFault {
        try {
            Path inner = name.startsWith("/")
                    ? null
                    : path.getFileSystem().getPath(name).normalize();
            if (inner != null
                    && inner.getRoot() == null
                    && !inner.startsWith("..")
                    && !inner.toString().isEmpty()) {
                return path.resolve(inner);
            }
        } catch (InvalidPathException impossible) {
            throw new FileFault("open", path, "it holds a name that this system does not allow: " + name);
        }
        throw new FileFault("open", path, "it holds a path that leads outside it: " + name);
    }

    private ZipIndex.Entry entry(Path file) throws NoSuchFileException {
        ZipIndex.Entry entry = listing.files().get(file);
        if (entry == null) {
            throw new NoSuchFileException(file.toString());
        }
        return entry;
    }

    /** Never reads past the stated size, which the limits were checked against: a zip can lie. */
    byte[] read(Path file, int most, boolean whole) throws IOException {
        ZipIndex.Entry entry = entry(file);
        if (whole && entry.size() > most) {
            throw TextFiles.tooLarge(file);
        }
        Inflater inflater = new Inflater(true);
        try {
            // Closing these streams would close the zip.
            InputStream packed = Channels.newInputStream(zip.position(ZipIndex.dataStart(zip, entry)));
            InputStream in = entry.method() == ZipEntry.STORED
                    ? packed
                    : new InflaterInputStream(packed, inflater, BUFFER_BYTES);
            byte[] bytes = in.readNBytes((int) Math.min(entry.size(), most));
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (whole && sum.getValue() != entry.crc()) {
                throw new ZipException();
            }
            return bytes;
        } catch (ZipException | EOFException damaged) {
            throw new FileFault("read", file, "the zip is damaged");
        } finally {
            inflater.end();
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
