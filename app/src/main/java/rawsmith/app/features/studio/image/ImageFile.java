package rawsmith.app.features.studio.image;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Log;
import rawsmith.app.drawing.scene.ImageFiles;
import rawsmith.parser.source.io.FileStamp;

/** One image on disk, as it was last read. */
final class ImageFile {
    private final Path path;
    private volatile LoadedImage loaded = LoadedImage.PENDING;
    private @Nullable FileStamp lastRead;
    private boolean failedOnce;

    ImageFile(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    LoadedImage loaded() {
        return loaded;
    }

    /** Reads the file if it has changed, and says whether it did. */
    synchronized boolean refresh() {
        // Taken first, so that a write which ends during the reading is seen next time.
        FileStamp stamp = FileStamp.of(path);
        if (stamp.equals(lastRead)) {
            return false;
        }
        LoadedImage read = read();
        // Paint programs delete, lock or half-write a file for a moment while they save: give it a second chance.
        failedOnce = read.image() == null && lastRead != null && !failedOnce;
        if (!failedOnce) {
            lastRead = stamp;
            loaded = read;
        }
        return !failedOnce;
    }

    private LoadedImage read() {
        try {
            return new LoadedImage(ImageFiles.read(path), "");
        } catch (IOException e) {
            return new LoadedImage(null, String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            Log.failure("Reading " + path, e);
            return new LoadedImage(null, "Cannot read " + path.getFileName() + ": " + e + ".");
        }
    }
}
