package rawsmith.parser.live;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a background job with a step on the host's thread, without letting a future swallow a bug in that step. */
final class AfterJob {
    private AfterJob() {}

    /** The step gets null if the job failed or was cancelled; the host has told the user. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static <T> void onEnd(LiveHost host, CompletableFuture<T> job, Consumer<@Nullable T> step) {
        job.whenComplete((result, failure) -> {
            try {
                step.accept(result);
            } catch (RuntimeException | Error bug) {
                host.bug("Following the workspace", bug);
            }
        });
    }
}
