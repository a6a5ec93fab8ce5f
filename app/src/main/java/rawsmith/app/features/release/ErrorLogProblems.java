package rawsmith.app.features.release;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.util.Subscription;
import rawsmith.app.base.Daemons;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.checks.errorlog.GameLog;
import rawsmith.parser.mods.install.LogTail;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.source.io.TextFiles;

/** Turns the game's errorlog.txt into problems at the right lines: a whole log, or the lines that the game adds. */
final class ErrorLogProblems {
    private static final String SOURCE = "errorlog.txt";
    private static final int MOST_UNPLACED_SHOWN = 3;
    private static final int LOOK_EVERY_MILLIS = 500;

    private final Workbench workbench;
    private final BooleanProperty listed = new SimpleBooleanProperty();
    private final ScheduledExecutorService follower =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("error-log"));
    private final Refresher<GameLog> tracing;
    private Future<?> following = CompletableFuture.completedFuture(null);
    private List<Path> followed = List.of();
    private long round;
    private String newLines = "";
    private final Set<String> messagesShown = new HashSet<>();
    private Subscription summary = Subscription.EMPTY;

    ErrorLogProblems(Workbench workbench) {
        this.workbench = workbench;
        tracing = new Refresher<>(workbench.tasks(), "Reading the log", this::traceNewLines, this::showIfMore);
    }

    void install() {
        workbench
                .commands()
                .add(Command.of("file.errorLog", MenuGroup.FILE_ERROR_LOG, "Open errorlog.txt…", this::open));
        workbench
                .commands()
                .add(Command.of(
                                "file.clearErrorLog",
                                MenuGroup.FILE_ERROR_LOG,
                                "Clear the Log's Problems",
                                () -> Futures.detach(follow(followed)))
                        .enabledWhen(listed));
        workbench.project().paths().subscribe((before, now) -> Futures.detach(follow(List.of())));
        workbench.onClose(follower::shutdownNow);
    }

    /** Clears the list, and shows what is added to these logs once the future has completed. */
    CompletableFuture<Void> follow(List<Path> logs) {
        long own = ++round;
        following.cancel(false);
        followed = logs;
        newLines = "";
        messagesShown.clear();
        summary.unsubscribe();
        list(List.of());
        return CompletableFuture.supplyAsync(
                        () -> logs.stream().map(LogTail::new).toList(), follower)
                .thenAcceptAsync(
                        tails -> {
                            if (own == round && !tails.isEmpty() && !follower.isShutdown()) {
                                following = follower.scheduleWithFixedDelay(
                                        () -> look(tails, own), 0, LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
                            }
                        },
                        Platform::runLater);
    }

    private void look(List<LogTail> tails, long own) {
        String lines = tails.stream().map(LogTail::newLines).collect(Collectors.joining());
        Platform.runLater(() -> {
            if (own == round && !lines.equals(newLines)) {
                newLines = lines;
                workbench.analyses().whenFresh(analysis -> tracing.request());
            }
        });
    }

    private Supplier<GameLog> traceNewLines() {
        String lines = newLines;
        Analysis analysis = workbench.analyses().latest().getValue();
        return () -> analysis == null ? new GameLog(List.of(), List.of(), 0) : GameLog.read(lines, analysis);
    }

    /** The game also logs while it is played, and such lines should not bring the Problems pane forward. */
    private void showIfMore(GameLog log) {
        if (!newLines.isEmpty() && messagesShown.addAll(log.messages())) {
            show(log, false);
        }
    }

    private void open() {
        workbench
                .dialogs()
                .files()
                .openFile(
                        "Open the Game's errorlog.txt",
                        workbench.project().gameFolder().getValue(),
                        "*.txt")
                .ifPresent(file -> workbench
                        .analyses()
                        .whenFresh(analysis -> Futures.detach(workbench
                                .tasks()
                                .run(
                                        "Reading the log",
                                        progress -> GameLog.read(
                                                TextFiles.read(file).text(), analysis))
                                .thenAccept(log -> show(log, true)))));
    }

    /** The lines of a part of the log do not have the numbers that they have in the file. */
    private void show(GameLog log, boolean isWhole) {
        list(log.problems());
        summary.unsubscribe();
        summary = workbench.notices().show(summaryOf(log, isWhole));
    }

    private void list(List<Problem> problems) {
        workbench.problems().set(SOURCE, problems);
        listed.set(!problems.isEmpty());
    }

    private static Notice summaryOf(GameLog log, boolean isWhole) {
        StringBuilder text = new StringBuilder(
                "The log has " + Counts.of(log.problems().size(), "problem") + " in the loaded files.");
        if (log.noise() > 0) {
            text.append(" Skipped: ").append(Counts.of(log.noise(), "line")).append(" from play.");
        }
        if (log.unplaced().isEmpty()) {
            return Notice.info(text.toString());
        }
        text.append(" No place was found for ")
                .append(Counts.of(log.unplaced().size(), "message"))
                .append(log.unplaced().size() > MOST_UNPLACED_SHOWN ? ", such as:" : ":");
        log.unplaced().stream().limit(MOST_UNPLACED_SHOWN).forEach(each -> text.append(
                        isWhole ? "\nLine " + each.line() + ": " : "\n")
                .append(Quote.shortened(each.message())));
        return Notice.warning(text.toString());
    }
}
