package rawsmith.app.workbench.tasks;

import java.util.concurrent.CompletableFuture;

/** Runs slow work off the JavaFX thread. After half a second the status bar shows it, with a way to cancel. */
public interface Tasks {
    /**
     * The future completes on the JavaFX thread, and cancelling it interrupts the work. A failure is shown to the user
     * (an IOException by its message, anything else as a bug) and fails the future.
     *
     * @param title what is going on, such as "Loading the game"
     */
    <T> CompletableFuture<T> run(String title, Work<T> work);

    /** As {@link #run}, for work that writes the user's files: nothing cancels it, and the window waits for it to close. */
    <T> CompletableFuture<T> runToEnd(String title, Work<T> work);

    /** Runs on a background thread. */
    interface Work<T> {
        T run(Progress progress) throws Exception;
    }

    /** Any thread may call these. */
    interface Progress {
        void update(long done, long total);

        boolean isCancelled();
    }
}
