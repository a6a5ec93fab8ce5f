package rawsmith.app.workbench.tasks;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Works something out in the background, one run at a time. Requests made meanwhile come to one further run. */
public final class Refresher<T> {
    private final Tasks tasks;
    private final String title;
    private final Supplier<Supplier<T>> job;
    private final Consumer<T> result;
    private boolean running;
    private boolean requested;

    /** @param job called on the JavaFX thread to capture the inputs; what it gives runs in the background */
    public Refresher(Tasks tasks, String title, Supplier<Supplier<T>> job, Consumer<T> result) {
        this.tasks = tasks;
        this.title = title;
        this.job = job;
        this.result = result;
    }

    public void request() {
        requested = running;
        if (running) {
            return;
        }
        running = true;
        // Within the chain, so that a job which throws ends the run like any other failure.
        Futures.detach(CompletableFuture.completedFuture(job)
                .thenApply(Supplier::get)
                .thenCompose(work -> tasks.run(title, progress -> work.get()))
                .thenAccept(result)
                .whenComplete((done, failure) -> {
                    running = false;
                    if (requested) {
                        request();
                    }
                }));
    }
}
