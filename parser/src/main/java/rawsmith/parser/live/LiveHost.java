package rawsmith.parser.live;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import rawsmith.parser.mods.load.LoadProgress;

/**
 * The program around a {@link LiveWorkspace}. It has one thread, the host's thread, on which the workspace is used and
 * calls back: the JavaFX thread in the window, and a thread of its own in the language server.
 */
public interface LiveHost {
    /** Slow work. */
    interface Job<T> {
        T run(LoadProgress progress) throws IOException;
    }

    /**
     * Runs the job in the background. The future completes on the host's thread, and cancelling it stops the job. The
     * host tells the user of a failure.
     *
     * @param title what is going on, such as "Loading the game"
     */
    <T> CompletableFuture<T> run(String title, Job<T> job);

    /** Runs the action on the host's thread, after a delay. Any thread may call this. */
    void after(long millis, Runnable action);

    /** Tells the user of something that does not stop the work. Any thread may call this. */
    void warn(String message);

    /** Reports a bug. Any thread may call this. */
    void bug(String activity, Throwable cause);
}
