package rawsmith.parser.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Workspace;

/**
 * Keeps an analysis up with the loaded files and the open texts. One round runs at a time, on snapshots, and a round
 * that a change has overtaken is not published: it only serves as the start of the next.
 *
 * <p>A round with much to check has two halves. The first checks the open files and is published as {@linkplain
 * Analysis#isComplete incomplete}; the second checks the rest, and gives way to the round for a later change.
 */
final class CheckRounds {
    /** Problems wait for this pause, so that a half-typed word is not underlined. */
    private static final long TYPING_PAUSE_MILLIS = 120;

    /** The round starts sooner, and is mostly done when the pause ends. This much is left to painting the letter. */
    private static final long START_MILLIS = 30;

    /** An analysis, and what hands it to those who follow the rounds. */
    private record Result(Analysis analysis, List<Runnable> deliveries) {}

    private record Waiter(boolean needsAllProblems, Consumer<Analysis> action, Runnable failed) {}

    private final LiveHost host;
    private final OpenTexts texts;
    private final List<Function<Analysis, Runnable>> followers = new CopyOnWriteArrayList<>();
    private final List<Waiter> waiting = new ArrayList<>();
    private @Nullable Workspace onDisk;
    private @Nullable Analysis base;
    private @Nullable Analysis fresh;
    private long changes;
    private boolean pausing;
    private boolean typing;
    private @Nullable Result doneDuringPause;
    private boolean held;
    private boolean running;
    private @Nullable CompletableFuture<?> secondHalf;

    CheckRounds(LiveHost host, OpenTexts texts) {
        this.host = host;
        this.texts = texts;
    }

    <R> void follow(Function<Analysis, R> prepare, Consumer<R> show) {
        followers.add(analysis -> {
            R prepared = prepare.apply(analysis);
            return () -> show.accept(prepared);
        });
    }

    /** The last published analysis, complete or not, unless something has changed since. */
    @Nullable
    Analysis fresh() {
        return fresh;
    }

    void whenFresh(boolean needsAllProblems, Consumer<Analysis> action, Runnable failed) {
        if (fresh != null && (fresh.isComplete() || !needsAllProblems)) {
            action.accept(fresh);
        } else {
            waiting.add(new Waiter(needsAllProblems, action, failed));
            endPause();
        }
    }

    /** With {@code provisional}, no round starts until {@link #release}. */
    void loaded(@Nullable Workspace workspace, boolean provisional) {
        held = provisional;
        onDisk = workspace;
        if (workspace == null) {
            base = null;
            failWaiters();
        }
        checkNow();
    }

    void release() {
        if (held) {
            held = false;
            start();
        }
    }

    void checkNow() {
        outdate();
        endPause();
    }

    void checkAfterPause() {
        long change = outdate();
        pausing = true;
        typing = true;
        host.after(START_MILLIS, () -> {
            if (change == changes && pausing) {
                pausing = false;
                start();
            }
        });
        host.after(TYPING_PAUSE_MILLIS, () -> {
            if (change == changes && typing) {
                endPause();
            }
        });
    }

    private void endPause() {
        pausing = false;
        typing = false;
        Result done = doneDuringPause;
        doneDuringPause = null;
        if (done == null) {
            start();
        } else {
            publish(done);
        }
    }

    private long outdate() {
        doneDuringPause = null;
        fresh = null;
        return ++changes;
    }

    private void start() {
        Workspace loaded = onDisk;
        if (secondHalf != null && fresh == null && !pausing && waiting.stream().noneMatch(Waiter::needsAllProblems)) {
            // Its end starts the next round.
            secondHalf.cancel(false);
            return;
        }
        if (running || pausing || held || loaded == null || (fresh != null && fresh.isComplete())) {
            return;
        }
        Analysis previous = base;
        Supplier<Analysis> check;
        if (fresh != null) {
            check = fresh::completed;
        } else {
            Supplier<Workspace> snapshot = texts.over(loaded, previous == null ? null : previous.workspace());
            Set<Path> openFiles = texts.paths();
            check = () -> Analysis.startingWith(openFiles, snapshot.get(), previous);
        }
        running = true;
        long change = changes;
        CompletableFuture<Result> round = host.run("Checking", progress -> prepare(check.get()));
        secondHalf = fresh == null ? null : round;
        AfterJob.onEnd(host, round, result -> finish(result, change));
    }

    private Result prepare(Analysis analysis) {
        return new Result(
                analysis,
                followers.stream().map(follower -> follower.apply(analysis)).toList());
    }

    /** With no result the round failed or was cancelled, and the next change tries again. */
    private void finish(@Nullable Result result, long change) {
        running = false;
        secondHalf = null;
        if (result != null && onDisk != null) {
            base = result.analysis();
        }
        if (change != changes) {
            start();
        } else if (result == null) {
            failWaiters();
        } else if (typing) {
            doneDuringPause = result;
        } else {
            publish(result);
        }
    }

    private void publish(Result result) {
        fresh = result.analysis();
        result.deliveries().forEach(Runnable::run);
        // One action may edit text, and then the next must wait again.
        takeWaiters().forEach(each -> whenFresh(each.needsAllProblems(), each.action(), each.failed()));
        start();
    }

    private void failWaiters() {
        takeWaiters().forEach(waiter -> waiter.failed().run());
    }

    private List<Waiter> takeWaiters() {
        List<Waiter> due = List.copyOf(waiting);
        waiting.clear();
        return due;
    }
}
