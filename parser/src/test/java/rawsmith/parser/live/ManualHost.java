package rawsmith.parser.live;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import rawsmith.parser.mods.load.LoadProgress;

/** A host whose jobs and timers run only when the test says so. */
final class ManualHost implements LiveHost {
    final List<String> failures = new ArrayList<>();
    final List<String> cancelled = new ArrayList<>();
    private final Deque<Runnable> due = new ArrayDeque<>();

    @Override
    public <T> CompletableFuture<T> run(String title, Job<T> job) {
        CompletableFuture<T> result = new CompletableFuture<>();
        due.add(() -> {
            try {
                if (result.isCancelled()) {
                    cancelled.add(title);
                    return;
                }
                result.complete(job.run(LoadProgress.NONE));
            } catch (IOException failure) {
                failures.add(failure.getMessage());
                result.completeExceptionally(failure);
            }
        });
        return result;
    }

    @Override
    public void after(long millis, Runnable action) {
        due.add(action);
    }

    @Override
    public void warn(String message) {
        failures.add(message);
    }

    @Override
    public void bug(String activity, Throwable cause) {
        failures.add(activity + ": " + cause);
    }

    void runNext() {
        due.remove().run();
    }

    /** Runs what was asked for last, ahead of its turn. */
    void runLast() {
        due.removeLast().run();
    }

    void runAll() {
        while (!due.isEmpty()) {
            runNext();
        }
    }
}
