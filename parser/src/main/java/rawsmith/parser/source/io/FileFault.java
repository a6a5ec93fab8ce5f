package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file could not be used. The message is one line for users: "Cannot save PATH: the disk is full". */
public final class FileFault extends IOException {
    static final String LOCKED = "another program has it locked";

    private static final long serialVersionUID = 1;

    private final transient Path path;
    private final String reason;

    public FileFault(String verb, Path path, String reason) {
        this(verb, path, reason, null);
    }

    private FileFault(String verb, Path path, String reason, @Nullable IOException cause) {
        super("Cannot " + verb + " " + path + ": " + reason, cause);
        this.path = path;
        this.reason = reason;
    }

    /** Puts a failure of the system into plain words. */
    public static FileFault of(String verb, Path path, IOException cause) {
        return cause instanceof FileFault fault ? fault : new FileFault(verb, path, reasonFor(cause), cause);
    }

    public Path path() {
        return path;
    }

    /** The cause of any I/O failure in plain words. */
    public static String reasonFor(IOException failure) {
        if (failure instanceof FileFault fault) {
            return fault.reason;
        } else if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "something of that name is already there";
        } else if (failure instanceof NotDirectoryException) {
            return "it is not a folder";
        }
        String said = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        String lower = said == null ? "" : said.toLowerCase(Locale.ROOT);
        if (failure instanceof FileSystemLoopException || lower.contains("levels of symbolic links")) {
            return "its symbolic links form a loop";
        } else if (lower.contains("no space") || lower.contains("not enough space") || lower.contains("quota")) {
            return "the disk is full";
        } else if (lower.contains("read-only") || lower.contains("write protected")) {
            return "the disk is read-only";
        } else if (lower.contains("another process") || lower.contains("busy") || lower.contains("locked")) {
            return LOCKED;
        } else if (lower.contains("is a directory")) {
            return "it is a folder";
        } else if (lower.contains("not a directory")) {
            return "part of its path is not a folder";
        }
        return said == null || said.isBlank() ? "the system gave no reason" : said.strip();
    }
}
