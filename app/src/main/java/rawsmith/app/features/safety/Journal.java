package rawsmith.app.features.safety;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Log;
import rawsmith.app.base.store.PathKeys;
import rawsmith.parser.source.io.Folders;

/**
 * The unsaved texts of one run of Rawsmith, in a folder of its own. The run holds a lock there, which the system lets
 * go however the process ends: that tells a crashed copy's journal from a running one's. Not for several threads.
 */
final class Journal implements Closeable {
    private static final String ENDING = ".unsaved";
    /** Opening a lock file a second time within one process would, on closing it, undo the first lock. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    /** Takes a lock, or gives null if another process has it. It fails where the file system has no locks. */
    interface Locking {
        @Nullable
        FileLock tryLock(FileChannel file) throws IOException;
    }

    private final Path folder;
    private final FileChannel lock;

    private Journal(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static Journal start(Path journals) throws IOException {
        return start(journals, FileChannel::tryLock);
    }

    static Journal start(Path journals, Locking locking) throws IOException {
        Path folder = Files.createDirectories(journals.resolve(UUID.randomUUID().toString()));
        try {
            return claim(folder, locking).orElseThrow(() -> new IOException("its folder is locked"));
        } catch (IOException failure) {
            Folders.deleteTree(folder);
            throw failure;
        }
    }

    /** The journals of runs that have died. They stay locked until closed, so no other copy offers them too. */
    static List<Journal> abandoned(Path journals) {
        List<Journal> found = new ArrayList<>();
        for (Path folder : Folders.listIfAble(journals)) {
            try {
                // A folder without entries may belong to a run that is just about to lock it.
                if (!entryFiles(folder).isEmpty()) {
                    claim(folder, FileChannel::tryLock).ifPresent(found::add);
                }
            } catch (IOException failure) {
                Log.failure("Could not open the journal " + folder, failure);
            }
        }
        return found;
    }

    private static Optional<Journal> claim(Path folder, Locking locking) throws IOException {
        if (!HELD_HERE.add(folder)) {
            return Optional.empty();
        }
        Optional<Journal> claimed = Optional.empty();
        try {
            FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (locking.tryLock(lock) != null) {
                    claimed = Optional.of(new Journal(folder, lock));
                }
            } finally {
                if (claimed.isEmpty()) {
                    lock.close();
                }
            }
            return claimed;
        } finally {
            if (claimed.isEmpty()) {
                HELD_HERE.remove(folder);
            }
        }
    }

    void put(UnsavedText text) throws IOException {
        text.write(entryFor(text.path()));
    }

    void remove(Path file) throws IOException {
        Files.deleteIfExists(entryFor(file));
    }

    /** An entry that cannot be read is logged and left where it is. */
    List<UnsavedText> entries() {
        List<UnsavedText> entries = new ArrayList<>();
        for (Path entry : entryFiles(folder)) {
            try {
                entries.add(UnsavedText.read(entry));
            } catch (IOException failure) {
                Log.note(String.valueOf(failure.getMessage()));
            }
        }
        return entries;
    }

    boolean isEmpty() {
        return entryFiles(folder).isEmpty();
    }

    /** Lets go of the journal. Entries that remain will be offered at the next start. */
    @Override
    public void close() throws IOException {
        lock.close();
        HELD_HERE.remove(folder);
        if (isEmpty()) {
            Folders.deleteTree(folder);
        }
    }

    private Path entryFor(Path file) {
        return folder.resolve(PathKeys.of(file) + ENDING);
    }

    private static List<Path> entryFiles(Path folder) {
        return Folders.listIfAble(folder).stream()
                .filter(file -> Folders.name(file).endsWith(ENDING))
                .toList();
    }
}
