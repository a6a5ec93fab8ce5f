package rawsmith.app.window;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import rawsmith.app.base.Daemons;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;

/** Runs slow work on daemon threads, and lists what has lasted long enough to be worth showing. */
final class BackgroundTasks implements Tasks {
    private static final long CLOSING_SECONDS = 30;
    private static final Executor AFTER_HALF_A_SECOND =
            CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, Platform::runLater);

    /** Work in progress. A fraction below 0 means that it is unknown. */
    record Running(String title, DoubleProperty fraction, CompletableFuture<?> result, boolean cancellable) {}

    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("task"));
    private final ExecutorService writers = Executors.newCachedThreadPool(Daemons.named("write"));
    private final ObservableList<Running> slow = FXCollections.observableArrayList();
    private final Map<Object, Running> running = new HashMap<>();
    private final Notices notices;

    BackgroundTasks(Notices notices) {
        this.notices = notices;
    }

    ObservableList<Running> slow() {
        return slow;
    }

    @Override
    public <T> CompletableFuture<T> run(String title, Work<T> work) {
        return start(title, work, true);
    }

    @Override
    public <T> CompletableFuture<T> runToEnd(String title, Work<T> work) {
        // Cancelling a copy does not reach the work.
        return start(title, work, false).copy();
    }

    private <T> CompletableFuture<T> start(String title, Work<T> work, boolean cancellable) {
        CompletableFuture<T> result = new CompletableFuture<>();
        if (threads.isShutdown()) {
            result.cancel(false);
            return result;
        }
        Running task = new Running(title, new SimpleDoubleProperty(-1), result, cancellable);
        Object key = new Object();
        running.put(key, task);
        Future<?> job = (cancellable ? threads : writers).submit(() -> perform(task, work, result));
        Futures.detach(result.handle((value, failure) -> {
            slow.remove(running.remove(key));
            return cancellable && result.isCancelled() && job.cancel(true);
        }));
        AFTER_HALF_A_SECOND.execute(() -> Optional.ofNullable(running.get(key)).ifPresent(slow::add));
        return result;
    }

    /** For when the window closes: cancels all work, and waits for what is being written. */
    void stop() {
        threads.shutdown();
        List.copyOf(running.values()).forEach(task -> task.result().cancel(false));
        writers.shutdown();
        try {
            writers.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private <T> void perform(Running task, Work<T> work, CompletableFuture<T> result) {
        try {
            T value = work.run(new Reporter(task));
            Platform.runLater(() -> result.complete(value));
        } catch (Throwable failure) {
            Platform.runLater(() -> fail(task, failure));
        }
    }

    private void fail(Running task, Throwable failure) {
        if (task.result().isDone() || failure instanceof CancellationException) {
            task.result().cancel(false);
            return;
        }
        try {
            if (failure instanceof IOException) {
                notices.show(Notice.error(Objects.requireNonNullElse(failure.getMessage(), task.title() + " failed.")));
            } else {
                notices.bug(task.title(), failure);
            }
        } finally {
            task.result().completeExceptionally(failure);
        }
    }

    /** Passes on tenths only, since each step costs a frame. */
    private static final class Reporter implements Progress {
        private final Running task;
        private final AtomicLong percent = new AtomicLong(-1);

        Reporter(Running task) {
            this.task = task;
        }

        @Override
        public void update(long done, long total) {
            long now = total > 0 ? 10 * done / total * 10 : -1;
            if (percent.getAndSet(now) != now) {
                Platform.runLater(() -> task.fraction().set(percent.get() / 100.0));
            }
        }

        @Override
        public boolean isCancelled() {
            return task.result().isCancelled();
        }
    }
}
