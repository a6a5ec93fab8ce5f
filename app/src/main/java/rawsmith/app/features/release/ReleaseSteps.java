package rawsmith.app.features.release;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import rawsmith.app.editing.analysis.ProblemCounts;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.checks.analysis.ReleaseReview;
import rawsmith.parser.checks.release.ReleaseChecks;
import rawsmith.parser.mods.install.CopyResult;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;

/** What Test in Game and Publish both do: choose the mod, save, check, and say what came of it. */
final class ReleaseSteps {
    private static final String SOURCE = "Testing and publishing";
    private static final String SHOW_PROBLEMS = "Show the Problems";

    private final Workbench workbench;
    private Subscription lastNotice = Subscription.EMPTY;
    private long runs;

    ReleaseSteps(Workbench workbench) {
        this.workbench = workbench;
        workbench.project().paths().subscribe((before, now) -> forgetLastRun());
    }

    /** The mod of the active file, or else the only one that is open. If there is none, the user is told. */
    Optional<Mod> chosenMod() {
        Workspace workspace =
                Objects.requireNonNull(workbench.analyses().latest().getValue()).workspace();
        Document active = workbench.documents().active().getValue();
        List<Mod> mods = workspace.mods().stream().filter(mod -> !mod.game()).toList();
        Mod chosen = mods.stream()
                .filter(mod -> active != null && active.path().startsWith(mod.root()))
                .max(Comparator.comparing(mod -> mod.root().getNameCount()))
                .orElse(mods.size() == 1 ? mods.get(0) : null);
        if (chosen == null) {
            tell(Notice.info("Open a file of the mod that you mean, and try again."));
        } else if (chosen.info() == null) {
            tell(Notice.warning(chosen.id() + " has no info.txt, so it is no mod for version 50 or later."));
        }
        return Optional.ofNullable(chosen).filter(mod -> mod.info() != null);
    }

    /** Saves, checks, asks about any errors, and then goes on. A run that is still waiting gives way to this one. */
    void saveAndCheck(Mod mod, ReleaseChecks.Destination destination, String verb, Consumer<ReleaseReview> then) {
        forgetLastRun();
        long run = runs;
        Futures.detach(saveAll().thenAccept(saved -> {
            if (saved) {
                Futures.detach(review(mod, destination).thenAccept(review -> {
                    if (run == runs) {
                        decide(review, destination, verb, then);
                    }
                }));
            }
        }));
    }

    private CompletableFuture<Boolean> saveAll() {
        CompletableFuture<Boolean> saved = completedFuture(true);
        for (Document document : List.copyOf(workbench.documents().all())) {
            saved = saved.thenCompose(soFar -> soFar && document.modified().getValue()
                    ? workbench.documents().save(document)
                    : completedFuture(soFar));
        }
        return saved;
    }

    CompletableFuture<ReleaseReview> review(Mod mod, ReleaseChecks.Destination destination) {
        return settledAnalysis().thenCompose(analysis -> workbench
                .tasks()
                .run(
                        "Checking the mod",
                        progress -> ReleaseReview.of(analysis, asNowLoaded(mod, analysis), destination)));
    }

    static Mod asNowLoaded(Mod mod, Analysis analysis) throws FileFault {
        return analysis.workspace().mods().stream()
                .filter(each -> each.root().equals(mod.root()))
                .findFirst()
                .orElseThrow(() -> new FileFault("use", mod.root(), "it is no longer open"));
    }

    /** The first analysis is of the mods alone, and knows nothing of the game yet. */
    CompletableFuture<Analysis> settledAnalysis() {
        CompletableFuture<Analysis> analysis = new CompletableFuture<>();
        ObservableValue<Boolean> settled = workbench.project().settled();
        Runnable attempt = () -> {
            if (settled.getValue()) {
                workbench.analyses().whenFresh(analysis::complete);
            }
        };
        Subscription waiting = settled.subscribe((before, now) -> Platform.runLater(attempt));
        attempt.run();
        return analysis.whenComplete((done, failure) -> waiting.unsubscribe());
    }

    private void decide(
            ReleaseReview review, ReleaseChecks.Destination destination, String verb, Consumer<ReleaseReview> then) {
        if (review.game() == null && destination != ReleaseChecks.Destination.ZIP) {
            tell(Notice.warning("This needs an install of the game, version 50 or later, and none is loaded.")
                    .withAction("Game and Mods…", workbench.commands().get("file.game")::run));
            return;
        }
        workbench.problems().set(SOURCE, review.problems());
        List<Problem> errors = review.errors();
        if (errors.isEmpty()) {
            then.accept(review);
            return;
        }
        String anyway = verb + " Anyway";
        Futures.detach(workbench
                .dialogs()
                .ask(
                        review.mod().identity().id() + " has "
                                + Counts.of(ProblemCounts.of(errors).errors(), "error") + ".",
                        firstOf(errors),
                        SHOW_PROBLEMS,
                        anyway)
                .thenAccept(answer -> answer.ifPresent(choice -> {
                    if (choice.equals(anyway)) {
                        then.accept(review);
                    } else {
                        workbench.commands().get("navigate.problems").run();
                    }
                })));
    }

    private static String firstOf(List<Problem> errors) {
        Problem first = errors.get(0);
        return (errors.size() == 1 ? "In " : "The first is in ") + Folders.name(first.file()) + ", line " + first.line()
                + ": " + first.message();
    }

    /** The result of a run, with its cautions. */
    static Notice summary(CopyResult delivery, String... more) {
        String text = Stream.concat(delivery.done().stream(), Stream.of(more)).collect(Collectors.joining(" "));
        return delivery.cautions().isEmpty()
                ? Notice.info(text)
                : Notice.warning(text + "\n" + String.join("\n", delivery.cautions()));
    }

    /** Shows the notice in place of that of the last run. */
    void tell(Notice notice) {
        lastNotice.unsubscribe();
        lastNotice = workbench.notices().show(notice);
    }

    private void forgetLastRun() {
        runs++;
        lastNotice.unsubscribe();
        workbench.problems().set(SOURCE, List.of());
    }
}
