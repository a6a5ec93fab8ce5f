package rawsmith.app.features.studio.image;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.Daemons;

/**
 * Reads the previews' images in the background, and again when they change. It looks at just the files in use a few
 * times a second, which also works where watching does not: a folder that is missing, replaced or on a network.
 */
public final class ImageLibrary implements AutoCloseable {
    private static final long LOOK_EVERY_MILLIS = 200;

    private final ScheduledThreadPoolExecutor thread =
            new ScheduledThreadPoolExecutor(1, Daemons.named("images"), new ThreadPoolExecutor.DiscardPolicy());
    private final List<ImageSet> sets = new CopyOnWriteArrayList<>();
    private final Map<Path, ImageFile> files = new HashMap<>();
    private @Nullable Future<?> looking;

    /** {@code onChange} runs on the JavaFX thread when an image of the set has been read, or has failed to be. */
    public ImageSet newSet(Runnable onChange) {
        ImageSet set = new ImageSet(this, onChange);
        sets.add(set);
        return set;
    }

    /** The files whose pixels are held. For tests. */
    public synchronized Set<Path> held() {
        return Set.copyOf(files.keySet());
    }

    @Override
    public void close() {
        thread.shutdown();
    }

    synchronized ImageFile file(Path path) {
        ImageFile file = files.get(path);
        return file == null ? new ImageFile(path) : file;
    }

    LoadedImage await(Path path, ImageSet reader) {
        ImageFile file = file(path);
        if (file.loaded().isPending() && file.refresh()) {
            announce(path, reader);
        }
        return file.loaded();
    }

    synchronized void usesChanged() {
        Set<Path> wanted = new HashSet<>();
        sets.forEach(set -> wanted.addAll(set.paths()));
        files.keySet().retainAll(wanted);
        wanted.forEach(path -> files.computeIfAbsent(path, ImageFile::new));
        if (looking != null) {
            looking.cancel(false);
        }
        List<ImageFile> all = List.copyOf(files.values());
        looking = all.isEmpty()
                ? null
                : thread.scheduleWithFixedDelay(() -> look(all), 0, LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void look(List<ImageFile> all) {
        for (ImageFile file : all) {
            if (file.refresh()) {
                announce(file.path(), null);
            }
        }
    }

    private void announce(Path path, @Nullable ImageSet except) {
        Platform.runLater(() -> sets.stream().filter(set -> !set.equals(except)).forEach(set -> set.changed(path)));
    }
}
