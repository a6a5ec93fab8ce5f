package rawsmith.app.features.safety;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import rawsmith.app.base.store.Log;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.FileStamp;

/**
 * Notices changes on disk and passes them on in batches. The project's folders are watched. Open files are polled as
 * well, since they may lie anywhere, and network drives send no events.
 */
final class DiskWatch {
    private static final long BATCH_MILLIS = 250;
    private static final long POLL_MILLIS = 1500;

    private final Workbench workbench;
    private final DiskChanges changes;
    private final DiskThread background = new DiskThread("disk");
    private final Set<Path> batch = new LinkedHashSet<>();
    private boolean closed;

    // These belong to the background thread.
    private final List<FolderWatcher> watchers = new ArrayList<>();
    private Map<Path, FileStamp> stamps = Map.of();

    DiskWatch(Workbench workbench, DiskChanges changes) {
        this.workbench = workbench;
        this.changes = changes;
    }

    void start() {
        workbench.project().paths().subscribe(paths -> background.run(() -> watch(paths)));
        workbench.onClose(() -> {
            closed = true;
            background.run(() -> watch(List.of()));
            background.closeWithoutWaiting();
        });
        after(POLL_MILLIS, this::poll);
    }

    private void watch(List<Path> paths) {
        for (FolderWatcher watcher : watchers) {
            try {
                watcher.close();
            } catch (IOException failure) {
                Log.failure("Could not stop watching a folder", failure);
            }
        }
        watchers.clear();
        for (Path path : paths) {
            try {
                Path folder = Files.isDirectory(path) ? path : WorkspaceLoader.modHolding(path);
                if (folder != null && Files.isDirectory(folder)) {
                    watchers.add(new FolderWatcher(folder, this::changed));
                }
            } catch (IOException failure) {
                workbench
                        .notices()
                        .show(Notice.warning(
                                FileFault.of("watch", path, failure).getMessage()
                                        + ". Changes by other programs will be noticed in open files only."));
            }
        }
    }

    private void poll() {
        Set<Path> files = new LinkedHashSet<>(workbench.project().paths().getValue());
        workbench.documents().all().forEach(document -> files.add(document.path()));
        Futures.detach(background.submit(() -> compareStamps(files)).thenAccept(unseen -> {
            // A file may have changed between being opened and its first stamp.
            unseen.forEach(file -> workbench.documents().find(file).ifPresent(changes::suspect));
            after(POLL_MILLIS, this::poll);
        }));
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
                after(BATCH_MILLIS, this::passOn);
            }
        }
    }

    private void passOn() {
        List<Path> paths;
        synchronized (batch) {
            paths = List.copyOf(batch);
            batch.clear();
        }
        for (Document document : workbench.documents().all()) {
            if (paths.stream().anyMatch(document.path()::startsWith)) {
                changes.suspect(document);
            }
        }
        workbench.project().filesChanged();
    }

    private void after(long millis, Runnable action) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(() -> {
                    if (!closed) {
                        action.run();
                    }
                });
    }
}
