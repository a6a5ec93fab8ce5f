package rawsmith.app.editing.project;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.live.LiveHost;
import rawsmith.parser.mods.load.LoadProgress;

/** Runs the live workspace on the JavaFX thread, with its slow work among the window's tasks. */
record WindowHost(Tasks tasks, Notices notices) implements LiveHost {
    static LoadProgress loadProgress(Tasks.Progress progress) {
        return new LoadProgress() {
            @Override
            public void update(int done, int total) {
                progress.update(done, total);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    @Override
    public <T> CompletableFuture<T> run(String title, Job<T> job) {
        return tasks.run(title, progress -> job.run(loadProgress(progress)));
    }

    @Override
    public void after(long millis, Runnable action) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(action);
    }

    @Override
    public void warn(String message) {
        notices.show(Notice.warning(message));
    }

    @Override
    public void bug(String activity, Throwable cause) {
        notices.bug(activity, cause);
    }
}
