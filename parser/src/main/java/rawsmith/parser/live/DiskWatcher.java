package rawsmith.parser.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.FileStamp;

/**
 * Notices changes on disk and passes them on in batches. The mods' folders are watched. The loaded paths and the open
 * files are polled as well, since they may lie anywhere, and network drives send no events.
 */
final class DiskWatcher {
    private static final long BATCH_MILLIS = 250;
    private static final long POLL_MILLIS = 1500;

    private final LiveHost host;
    private final Supplier<Set<Path>> openFiles;
    private final Consumer<Path> openFileMayHaveChanged;
    private final Runnable refresh;
    private final ExecutorService background = Executors.newSingleThreadExecutor(work -> daemon("disk", work));
    private final Set<Path> batch = new LinkedHashSet<>();
    private List<Path> roots = List.of();
    private boolean closed;

    // These belong to the background thread.
    private final List<FolderWatcher> watchers = new ArrayList<>();
    private Map<Path, FileStamp> stamps = Map.of();

    DiskWatcher(LiveHost host, Supplier<Set<Path>> openFiles, Consumer<Path> openFileMayHaveChanged, Runnable refresh) {
        this.host = host;
        this.openFiles = openFiles;
        this.openFileMayHaveChanged = openFileMayHaveChanged;
        this.refresh = refresh;
        after(POLL_MILLIS, this::poll);
    }

    static Thread daemon(String job, Runnable work) {
        Thread thread = new Thread(work, "rawsmith-" + job);
        thread.setDaemon(true);
        return thread;
    }

    void watch(List<Path> paths) {
        if (!closed && !paths.equals(roots)) {
            roots = paths;
            background.execute(() -> replaceWatchers(paths));
        }
    }

    void close() {
        watch(List.of());
        closed = true;
        background.shutdown();
    }

    private void replaceWatchers(List<Path> paths) {
        watchers.forEach(FolderWatcher::close);
        watchers.clear();
        for (Path path : paths) {
            try {
                Path folder = Files.isDirectory(path) ? path : WorkspaceLoader.modHolding(path);
                if (folder != null && Files.isDirectory(folder)) {
                    watchers.add(new FolderWatcher(folder, this::changed));
                }
            } catch (IOException failure) {
                host.warn(FileFault.of("watch", path, failure).getMessage()
                        + ". Changes by other programs will be noticed in open files only.");
            }
        }
    }

    private void poll() {
        Set<Path> files = new LinkedHashSet<>(roots);
        files.addAll(openFiles.get());
        background.execute(() -> {
            try {
                List<Path> unseen = compareStamps(files);
                // A file may have changed between being opened and its first stamp.
                after(0, () -> unseen.stream().filter(openFiles.get()::contains).forEach(openFileMayHaveChanged));
            } finally {
                after(POLL_MILLIS, this::poll);
            }
        });
    }

    /** Reports the files whose stamps differ from last time, and returns those that had none. */
    private List<Path> compareStamps(Set<Path> files) {
        Map<Path, FileStamp> now = new HashMap<>();
        List<Path> unseen = new ArrayList<>();
        for (Path file : files) {
            FileStamp stamp = FileStamp.of(file);
            now.put(file, stamp);
            if (!stamps.containsKey(file)) {
                unseen.add(file);
            } else if (!stamp.equals(stamps.get(file))) {
                changed(file);
            }
        }
        stamps = now;
        return unseen;
    }

    /** On any thread. */
    private void changed(Path path) {
        synchronized (batch) {
            if (batch.add(path) && batch.size() == 1) {
                after(BATCH_MILLIS, this::passOnBatch);
            }
        }
    }

    private void passOnBatch() {
        List<Path> paths;
        synchronized (batch) {
            paths = List.copyOf(batch);
            batch.clear();
        }
        for (Path file : openFiles.get()) {
            if (paths.stream().anyMatch(file::startsWith)) {
                openFileMayHaveChanged.accept(file);
            }
        }
        refresh.run();
    }

    private void after(long millis, Runnable action) {
        host.after(millis, () -> {
            if (!closed) {
                action.run();
            }
        });
    }
}
