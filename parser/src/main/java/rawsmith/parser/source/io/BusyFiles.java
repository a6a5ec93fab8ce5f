package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** Waits about half a second for a file that a virus scanner or its writer may hold for a moment. */
public final class BusyFiles {
    private static final int MOST_ATTEMPTS = 10;
    private static final long PAUSE_MILLIS = 50;

    interface Attempt<T> {
        T run() throws IOException;
    }

    private BusyFiles() {}

    public static byte[] read(Path path) throws IOException {
        return retry(() -> TextFiles.readBytes(path), refused -> Folders.isFile(path));
    }

    static <T> T retry(Attempt<T> work, Predicate<IOException> mayPass) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return work.run();
            } catch (IOException refused) {
                if (attempt == MOST_ATTEMPTS || !mayPass.test(refused)) {
                    throw refused;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
            }
        }
    }
}
