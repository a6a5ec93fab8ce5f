package rawsmith.app.features.tree;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;

/** Keeps what the user deleted, byte for byte and outside the mod, until it is restored. */
final class DeletedFiles {
    private static final String FORMAT = "rawsmith-deleted 1";
    private static final String ABOUT = "about.txt";

    /** One deleted file or folder. */
    record Deleted(Path store, Path original, Instant time) {
        private Path content() {
            return store.resolve("content").resolve(Folders.name(original));
        }
    }

    private final Path folder;

    DeletedFiles(Path folder) {
        this.folder = folder;
    }

    /** The original goes only when all of it is safe in the store. */
    Deleted delete(Path path) throws IOException {
        try {
            Instant now = Instant.now();
            Path store = Files.createTempDirectory(Files.createDirectories(folder), now.toEpochMilli() + "-");
            Deleted deleted = new Deleted(store, path, now);
            Files.writeString(
                    store.resolve(ABOUT),
                    String.join("\n", FORMAT, now.toString(), path.toUri().toASCIIString(), ""));
            move(path, deleted.content());
            return deleted;
        } catch (IOException failure) {
            throw FileFault.of("delete", path, failure);
        }
    }

    void restore(Deleted deleted) throws IOException {
        if (Files.exists(deleted.original, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileFault("restore", deleted.original, "something else has that name now; rename it first");
        }
        try {
            move(deleted.content(), deleted.original);
            Folders.deleteTree(deleted.store);
        } catch (IOException failure) {
            throw FileFault.of("restore", deleted.original, failure);
        }
    }

    /** Newest first. */
    List<Deleted> list() {
        return Folders.listIfAble(folder).stream()
                .flatMap(store -> read(store).stream())
                .filter(deleted -> Files.exists(deleted.content(), LinkOption.NOFOLLOW_LINKS))
                .sorted(Comparator.comparing(Deleted::time).reversed())
                .toList();
    }

    private static Optional<Deleted> read(Path store) {
        try {
            List<String> lines = Files.readAllLines(store.resolve(ABOUT));
            return lines.size() >= 3 && lines.get(0).equals(FORMAT)
                    ? Optional.of(new Deleted(store, Path.of(URI.create(lines.get(2))), Instant.parse(lines.get(1))))
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException | java.time.DateTimeException damaged) {
            return Optional.empty();
        }
    }

    private static void move(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        try {
            Folders.rename(from, to);
        } catch (java.nio.file.AtomicMoveNotSupportedException otherDisk) {
            moveByCopying(from, to);
        }
    }

    static void moveByCopying(Path from, Path to) throws IOException {
        try {
            copy(from, to);
        } catch (IOException failure) {
            Folders.deleteTree(to);
            throw failure;
        }
        Folders.deleteTree(from);
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.copy(from, to, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : Folders.list(from)) {
                copy(child, to.resolve(Folders.name(child)));
            }
        }
    }
}
