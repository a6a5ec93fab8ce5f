package rawsmith.app.drawing.present;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.render.RenderException;

/** Keeps the best working presenter running, and moves down the list when it fails. Render thread only. */
final class PresenterChain {
    /** Something to do with the running presenter. */
    @FunctionalInterface
    interface Job<T> {
        T run(RunningPresenter presenter) throws RenderException;
    }

    private final Map<RenderPath, PresenterProvider> providers;
    private final Path cache;
    private final Consumer<RunningPresenter> onStarted;
    private final BiConsumer<String, Throwable> onFailure;
    private @Nullable RenderPath forced;
    private @Nullable RunningPresenter running;
    private boolean lastResortReported;

    /** There must be a provider for each path. */
    PresenterChain(
            Map<RenderPath, PresenterProvider> providers,
            Path cache,
            Consumer<RunningPresenter> onStarted,
            BiConsumer<String, Throwable> onFailure) {
        this.providers = providers;
        this.cache = cache;
        this.onStarted = onStarted;
        this.onFailure = onFailure;
    }

    /** Starts over from this path, or from the best one if it is null. */
    void force(@Nullable RenderPath path) {
        forced = path;
        if (running != null) {
            close();
            start();
        }
    }

    RunningPresenter start() {
        return running != null
                ? running
                : startFirstOf(forced == null ? EnumSet.allOf(RenderPath.class) : from(forced), new ArrayList<>());
    }

    /** Runs a job, again with each next presenter while it fails. Null if even the last one fails. */
    <T> @Nullable T run(Job<T> job) {
        RunningPresenter presenter = start();
        while (true) {
            try {
                return job.run(presenter);
            } catch (RenderException | RuntimeException | LinkageError | OutOfMemoryError e) {
                RenderPath path = presenter.status().path();
                if (path == RenderPath.SOFTWARE) {
                    reportLastResort(e);
                    return null;
                }
                close();
                Set<RenderPath> rest = from(path);
                rest.remove(path);
                presenter = startFirstOf(rest, new ArrayList<>(List.of(new Failure(path, e))));
            }
        }
    }

    /** Lets the running renderer answer the system's messages. It starts none. */
    void answerSystemMessages() {
        if (running != null) {
            run(presenter -> {
                presenter.renderer().answerSystemMessages();
                return presenter;
            });
        }
    }

    void close() {
        RunningPresenter closing = running;
        running = null;
        if (closing != null) {
            try {
                closing.close();
            } catch (RuntimeException | LinkageError e) {
                System.getLogger(PresenterChain.class.getName())
                        .log(System.Logger.Level.WARNING, "Closing a presenter", e);
            }
        }
    }

    private record Failure(RenderPath path, Throwable cause) {
        String sentence() {
            String why = cause instanceof RenderException ? Objects.toString(cause.getMessage()) : cause.toString();
            return (why.startsWith(path.label()) ? why : path.label() + " failed: " + why)
                    + (why.endsWith(".") ? "" : ".");
        }
    }

    private static Set<RenderPath> from(RenderPath first) {
        return EnumSet.range(first, RenderPath.SOFTWARE);
    }

    private RunningPresenter startFirstOf(Set<RenderPath> paths, List<Failure> failures) {
        for (RenderPath path : paths) {
            try {
                running = running != null ? running : tryToStart(path);
            } catch (RenderException | RuntimeException | LinkageError | ServiceConfigurationError e) {
                failures.add(new Failure(path, e));
            }
        }
        RunningPresenter started = Objects.requireNonNull(running, "the software renderer always starts");
        if (!failures.isEmpty()) {
            String causes =
                    String.join(" ", failures.stream().map(Failure::sentence).toList());
            onFailure.accept(
                    causes + " Previews now use the " + started.status().path().label() + " renderer.",
                    failures.get(0).cause());
        }
        onStarted.accept(started);
        return started;
    }

    private @Nullable RunningPresenter tryToStart(RenderPath path) throws RenderException {
        PresenterProvider provider = Objects.requireNonNull(providers.get(path));
        return path == forced || provider.isSuitable() ? new RunningPresenter(path, provider.start(cache)) : null;
    }

    private void reportLastResort(Throwable cause) {
        if (!lastResortReported) {
            lastResortReported = true;
            onFailure.accept(
                    "A preview could not be drawn (" + cause + "). Editing and saving are not affected.", cause);
        }
    }
}
