package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** New content, written in full beside the file that it is to replace. */
final class StagedFile {
    private static final int MAX_LINKS = 40;

    private final Disk disk;
    private final Path target;
    private final Path temporary;

    private StagedFile(Disk disk, Path target) {
        this.disk = disk;
        this.target = target;
        // Not ".txt", so that the game passes it over if a power cut leaves it behind.
        String name =
                ".rawsmith-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        this.temporary = target.resolveSibling(name);
    }

    static StagedFile stage(Disk disk, Path path, byte[] bytes) throws IOException {
        StagedFile staged = new StagedFile(disk, writableTarget(disk, path));
        Files.createFile(staged.temporary);
        try {
            if (Files.exists(staged.target)) {
                AccessRights.copy(staged.target, staged.temporary);
            }
            disk.fill(staged.temporary, bytes);
            return staged;
        } catch (IOException failure) {
            staged.discard();
            throw failure;
        }
    }

    Path target() {
        return target;
    }

    /** Windows refuses to replace a file that anything has open, as virus scanners and our own reloading briefly do. */
    void commit() throws IOException {
        try {
            BusyFiles.retry(
                    () -> {
                        disk.replace(temporary, target);
                        return target;
                    },
                    FileSystemException.class::isInstance);
        } catch (AccessDeniedException refused) {
            // We could write in the folder and to the file, so on Windows this is how a lock is reported.
            throw Folders.isPosix(target)
                    ? refused
                    : new FileSystemException(target.toString(), null, FileFault.LOCKED);
        }
    }

    /** Removes the staged content, unless it was committed. */
    void discard() {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException ignored) {
            // The failure that led here is the one to report.
        }
    }

    /** The file behind any symbolic links, so that the links survive. */
    private static Path writableTarget(Disk disk, Path path) throws IOException {
        if (ZipArchive.holding(path) != null) {
            throw new FileFault("save", path, "it is inside a zip; unpack the mod first");
        }
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileFault("save", path, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new FileFault("save", path, "it is a folder");
        } else if (Files.notExists(folder)) {
            throw new FileFault("save", path, "its folder does not exist");
        } else if (Files.exists(target) && !Folders.isFile(target)) {
            throw new FileFault("save", path, "it is not an ordinary file");
        } else if (Files.exists(target) && AccessRights.isMarkedReadOnly(target)) {
            throw new FileFault("save", path, "the file is read-only");
        }
        requireRightToWrite(disk, target);
        return target;
    }

    /** Tries it, because Files.isWritable is wrongly false on some network shares. */
    private static void requireRightToWrite(Disk disk, Path file) throws AccessDeniedException {
        try {
            disk.openForWriting(file);
        } catch (AccessDeniedException denied) {
            throw denied;
        } catch (IOException newOrBusy) {
            // The rename waits for a busy file, and reports what it meets.
        }
    }
}
