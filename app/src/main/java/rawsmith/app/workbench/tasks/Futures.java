package rawsmith.app.workbench.tasks;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** Ends chains of futures so that a bug in them is not swallowed. */
public final class Futures {
    private Futures() {}

    /** Lets the future run with nobody waiting for it. Failures are treated as in {@link #orElse}. */
    public static void detach(CompletableFuture<?> future) {
        future.thenApply(result -> true).exceptionally(orElse(false));
    }

    /**
     * For {@link CompletableFuture#exceptionally}. A bug goes to the thread's handler of uncaught exceptions.
     * Cancellation and I/O failures do not, since {@link Tasks} has told the user of those.
     */
    public static <T> Function<Throwable, T> orElse(T fallback) {
        return failure -> {
            Throwable cause =
                    failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
            if (!(cause instanceof CancellationException) && !(cause instanceof IOException)) {
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, cause);
            }
            return fallback;
        };
    }
}
