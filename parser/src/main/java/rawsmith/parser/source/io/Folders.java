package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Small jobs on folders and what they hold. */
public final class Folders {
    private Folders() {}

    /** What a folder holds, sorted. */
    public static List<Path> list(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path child : stream) {
                children.add(child);
            }
        } catch (DirectoryIteratorException failure) {
            throw failure.getCause();
        }
        Collections.sort(children);
        return children;
    }

    /** As {@link #list}, for searching: a folder that is absent or closed to us holds nothing. */
    public static List<Path> listIfAble(Path folder) {
        try {
            return Files.isDirectory(folder) ? list(folder) : List.of();
        } catch (IOException closed) {
            return List.of();
        }
    }

    /** Whether there is a file to read at the path. Use it in place of {@link Files#isRegularFile}. */
    public static boolean isFile(Path path) {
        try {
            return isFile(path, Files.readAttributes(path, BasicFileAttributes.class));
        } catch (IOException absent) {
            return false;
        }
    }

    /**
     * What Java calls "other" is a pipe or a device on Linux and macOS, and could keep us waiting for ever. On Windows it
     * is a file that OneDrive or deduplication looks after, and reads like any other.
     */
    static boolean isFile(Path path, BasicFileAttributes kind) {
        return !kind.isDirectory() && (!kind.isOther() || !isPosix(path));
    }

    static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Deletes a file or a whole folder. Symbolic links are removed, not followed. */
    public static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                deleteTree(child);
            }
        }
        Files.deleteIfExists(path);
    }

    /** Renames a file or folder in one step. Windows refuses while anything has a file in it open, so this waits a little. */
    public static void rename(Path from, Path to) throws IOException {
        BusyFiles.retry(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), refused -> Files.exists(from));
    }

    /** The path with links resolved, for telling whether two are the same; the path itself if it is not on disk. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path;
        }
    }

    /** The last part of a path; empty for a root. */
    public static String name(Path path) {
        Path name = path.getFileName();
        return name == null ? "" : name.toString();
    }
}
