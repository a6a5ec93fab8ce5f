package rawsmith.app.features.safety;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import rawsmith.app.base.store.Log;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.SaveHook;
import rawsmith.parser.source.io.BusyFiles;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.text.TextFile;

/** Puts what each save replaces, and what it writes, in the local history. Trouble there never stops a save. */
final class HistoryKeeper implements SaveHook {
    private final LocalHistory history;
    private final DiskThread background;

    HistoryKeeper(LocalHistory history, DiskThread background) {
        this.history = history;
        this.background = background;
    }

    @Override
    public void beforeWrite(Path path, byte[] bytes) {
        if (Folders.isFile(path)) {
            keep(path, () -> BusyFiles.read(path), () -> Files.getLastModifiedTime(path)
                    .toInstant());
        }
    }

    @Override
    public void afterSave(Document document) {
        Path path = document.path();
        TextFile saved = document.saved();
        background.run(() -> keep(path, saved::toBytes, Instant::now));
    }

    private void keep(Path path, DiskThread.Job<byte[]> bytes, DiskThread.Job<Instant> time) {
        try {
            history.keep(path, bytes.run(), time.run());
        } catch (IOException failure) {
            Log.failure("Could not add " + path + " to the local history", failure);
        }
    }
}
