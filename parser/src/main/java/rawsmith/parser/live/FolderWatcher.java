package rawsmith.parser.live;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryWatcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import rawsmith.parser.source.io.Folders;

/** Reports files that are made, changed or deleted at any depth under one folder, on a thread of its own. */
final class FolderWatcher {
    private final Path folder;
    /** The library does not follow a link at the top. */
    private final Path real;

    private final Consumer<Path> listener;
    private final DirectoryWatcher watcher;

    /** Returns once the folder is being watched, which takes as long as listing it. */
    FolderWatcher(Path folder, Consumer<Path> listener) throws IOException {
        this.folder = folder;
        this.real = Folders.real(folder);
        this.listener = listener;
        watcher = DirectoryWatcher.builder()
                .path(real)
                .fileHashing(false)
                .listener(this::changed)
                .build();
        var watching =
                watcher.watchAsync(loop -> DiskWatcher.daemon("watch", loop).start());
        if (watching.isCompletedExceptionally()) {
            close();
            throw new IOException(
                    "the system will not watch it",
                    watching.handle((none, failure) -> failure).join());
        }
    }

    private void changed(DirectoryChangeEvent event) {
        if (event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW) {
            listener.accept(folder);
            return;
        }
        Path inner = real.relativize(event.path());
        for (Path part : inner) {
            // Such as .git, and the temporary files of saves.
            if (part.toString().startsWith(".")) {
                return;
            }
        }
        listener.accept(folder.resolve(inner));
    }

    void close() {
        try {
            watcher.close();
        } catch (IOException ignored) {
            // At worst the old folder goes on reporting changes, which cost a needless reload.
        }
    }
}
