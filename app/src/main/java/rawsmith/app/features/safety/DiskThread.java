package rawsmith.app.features.safety;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import rawsmith.app.base.Daemons;
import rawsmith.app.workbench.tasks.Futures;

/** One thread for quiet disk work, done in the order given. */
final class DiskThread {
    private static final long CLOSING_SECONDS = 5;

    /** Work with a result. */
    interface Job<T> {
        T run() throws IOException;
    }

    private final ExecutorService thread;

    DiskThread(String name) {
        thread = Executors.newSingleThreadExecutor(Daemons.named(name));
    }

    /** The future completes on the JavaFX thread. Once this is closed, it is cancelled. */
    <T> CompletableFuture<T> submit(Job<T> job) {
        CompletableFuture<T> result = new CompletableFuture<>();
        try {
            thread.execute(() -> {
                try {
                    T value = job.run();
                    Platform.runLater(() -> result.complete(value));
                } catch (Throwable failure) {
                    // An Error too: saves wait for these futures.
                    Platform.runLater(() -> result.completeExceptionally(failure));
                }
            });
        } catch (RejectedExecutionException closed) {
            result.cancel(false);
        }
        return result;
    }

    void run(Runnable job) {
        Futures.detach(submit(() -> {
            job.run();
            return true;
        }));
    }

    /** Lets what is queued run on, for work that nobody needs once the window has closed. */
    void closeWithoutWaiting() {
        thread.shutdown();
    }

    /** Waits a little for what is queued. */
    void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
