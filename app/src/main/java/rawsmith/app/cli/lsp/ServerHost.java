package rawsmith.app.cli.lsp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.Daemons;
import rawsmith.app.base.store.Log;
import rawsmith.parser.live.LiveHost;
import rawsmith.parser.mods.load.LoadProgress;

/** The server's threads: one that owns all its state and takes messages in order, and a pool for slow work. */
final class ServerHost implements LiveHost, Executor {
    private final ScheduledThreadPoolExecutor own =
            new ScheduledThreadPoolExecutor(1, Daemons.named("lsp"), new ThreadPoolExecutor.DiscardPolicy());
    private final ExecutorService background = Executors.newCachedThreadPool(Daemons.named("task"));
    private final Set<String> told = ConcurrentHashMap.newKeySet();
    private volatile @Nullable LanguageClient client;

    void connect(LanguageClient editor) {
        client = editor;
    }

    LanguageClient client() {
        return requireNonNull(client);
    }

    @Override
    public void execute(Runnable action) {
        after(0, action);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void after(long millis, Runnable action) {
        own.schedule(
                () -> {
                    try {
                        action.run();
                    } catch (RuntimeException | Error failure) {
                        bug("The language server", failure);
                    }
                },
                millis,
                TimeUnit.MILLISECONDS);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public <T> CompletableFuture<T> run(String title, Job<T> job) {
        CompletableFuture<T> result = new CompletableFuture<>();
        LoadProgress progress = new LoadProgress() {
            @Override
            public void update(int done, int total) {}

            @Override
            public boolean isCancelled() {
                return result.isCancelled();
            }
        };
        Future<?> work = background.submit(() -> {
            try {
                T value = job.run(progress);
                execute(() -> result.complete(value));
            } catch (IOException | RuntimeException | Error failure) {
                if (result.isCancelled()) {
                    return;
                } else if (failure instanceof IOException) {
                    tellOnce(MessageType.Error, String.valueOf(failure.getMessage()));
                } else if (!(failure instanceof CancellationException)) {
                    bug(title, failure);
                }
                execute(() -> result.completeExceptionally(failure));
            }
        });
        result.whenComplete((value, failure) -> work.cancel(result.isCancelled()));
        return result;
    }

    void inBackground(Runnable work) {
        background.execute(work);
    }

    @Override
    public void warn(String message) {
        client().showMessage(new MessageParams(MessageType.Warning, message));
    }

    @Override
    public void bug(String activity, Throwable cause) {
        Log.failure(activity + " failed", cause);
        tellOnce(
                MessageType.Error,
                cause instanceof OutOfMemoryError
                        ? "Rawsmith ran out of memory. Open fewer mods at once, or allow Java more memory."
                        : activity + " failed, which is a bug in Rawsmith. The details are in " + Log.file() + ".");
    }

    /** The same failure comes back with every change, and editors show each message as a pop-up. */
    private void tellOnce(MessageType type, String message) {
        if (told.add(message)) {
            client().showMessage(new MessageParams(type, message));
        }
    }

    void stop() {
        own.shutdownNow();
    }
}
