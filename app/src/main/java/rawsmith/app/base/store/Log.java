package rawsmith.app.base.store;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The log file, for what went wrong inside Rawsmith. Callable from any thread; it never throws. */
public final class Log {
    static final int MAX_BYTES = 1024 * 1024;

    private Log() {}

    public static Path file() {
        return UserFolders.state().resolve("rawsmith.log");
    }

    public static void note(String message) {
        append(file(), message + System.lineSeparator());
    }

    public static void failure(String message, Throwable cause) {
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        append(file(), message + System.lineSeparator() + trace);
    }

    /** One write in append mode, so that entries of two running copies do not mingle. */
    static synchronized void append(Path file, String text) {
        String entry = Instant.now().truncatedTo(ChronoUnit.SECONDS) + " ["
                + ProcessHandle.current().pid() + "] " + text;
        try {
            Files.createDirectories(file.getParent());
            if (Files.exists(file) && Files.size(file) > MAX_BYTES) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file, entry.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException unwritable) {
            System.err.print(entry);
        }
    }
}
