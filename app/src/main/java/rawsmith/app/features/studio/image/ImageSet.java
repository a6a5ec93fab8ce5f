package rawsmith.app.features.studio.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import rawsmith.render.image.PixelImage;

/**
 * The images that one preview shows. They are kept in memory, and in step with the disk, while it uses them. Any thread
 * may call it.
 */
public final class ImageSet {
    private final ImageLibrary library;
    private final Runnable onChange;
    private final Set<Path> paths = ConcurrentHashMap.newKeySet();

    ImageSet(ImageLibrary library, Runnable onChange) {
        this.library = library;
        this.onChange = onChange;
    }

    /** Replaces the images in use, and has new ones read in the background. None lets them all go. */
    public void use(Collection<Path> wanted) {
        Set<Path> next = new HashSet<>(wanted);
        boolean added = paths.addAll(next);
        if (paths.retainAll(next) || added) {
            library.usesChanged();
        }
    }

    /** What is known now of an image in use. It never waits. */
    public LoadedImage get(Path path) {
        return library.file(path).loaded();
    }

    /** Adds an image to those in use, and waits for it if it has not been read. Not for the JavaFX thread. */
    public PixelImage read(Path path) throws IOException {
        if (paths.add(path)) {
            library.usesChanged();
        }
        LoadedImage loaded = library.await(path, this);
        PixelImage image = loaded.image();
        if (image == null) {
            throw new IOException(loaded.problem());
        }
        return image;
    }

    Set<Path> paths() {
        return paths;
    }

    void changed(Path path) {
        if (paths.contains(path)) {
            onChange.run();
        }
    }
}
