package rawsmith.app.features.together;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ProgressBar;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.mods.load.LoadProgress;

/** Runs a dialog's slow work in the background. New work cancels the old, and a bar shows how far it has come. */
final class LatestWork {
    /** Runs on a background thread. */
    interface Job<T> {
        T run(LoadProgress progress) throws IOException;
    }

    /** Reading the files is all that can be counted, and about this much of the wait. */
    private static final double READING_SHARE = 0.7;

    private final ProgressBar bar = new ProgressBar();
    private final Tasks tasks;
    private final Consumer<String> failed;
    private CompletableFuture<?> running = CompletableFuture.completedFuture(true);
    private int round;

    /** @param failed is told why a file could not be read, since the window's notices are behind the dialog */
    LatestWork(Tasks tasks, Consumer<String> failed) {
        this.tasks = tasks;
        this.failed = failed;
        cancel();
    }

    ProgressBar bar() {
        return bar;
    }

    <T> void start(String title, Job<T> job, Consumer<T> then) {
        cancel();
        int mine = round;
        bar.setAccessibleText(title);
        bar.setVisible(true);
        CompletableFuture<Runnable> work = tasks.run(title, progress -> {
            try {
                T result = job.run(following(progress, mine));
                return () -> then.accept(result);
            } catch (IOException failure) {
                return () -> failed.accept(String.valueOf(failure.getMessage()));
            }
        });
        running = work;
        Futures.detach(work.whenComplete((outcome, failure) -> {
            if (mine == round) {
                stopTheBar();
                Optional.ofNullable(outcome).ifPresent(Runnable::run);
            }
        }));
    }

    void cancel() {
        round++;
        running.cancel(true);
        stopTheBar();
    }

    private void stopTheBar() {
        bar.setProgress(0);
        bar.setVisible(false);
    }

    private LoadProgress following(Tasks.Progress progress, int mine) {
        return new LoadProgress() {
            private int percent;

            @Override
            public synchronized void update(int done, int total) {
                int now = (int) (100L * done / Math.max(1, total));
                if (now != percent) {
                    percent = now;
                    Platform.runLater(() -> {
                        if (mine == round && bar.isVisible()) {
                            bar.setProgress(READING_SHARE * now / 100);
                        }
                    });
                }
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
