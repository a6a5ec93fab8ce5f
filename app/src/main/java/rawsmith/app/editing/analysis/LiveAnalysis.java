package rawsmith.app.editing.analysis;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Log;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Analyses;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Caret;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Documents;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.text.TextFile;

/**
 * Keeps the analysis up with the open documents. One round runs at a time, on snapshots, and a round that text has
 * overtaken is not published: it only serves as the start of the next.
 */
public final class LiveAnalysis implements Analyses {
    private static final Duration TYPING_PAUSE = Duration.millis(120);

    /** Panes that follow the caret wait longer, since rebuilding them between two keys would hold up the second. */
    private static final Duration TYPING_REST = Duration.millis(350);

    /** A document's text and format, to be joined off the JavaFX thread. */
    private record Content(TextFile format, String text) {}

    private final Documents documents;
    private final Tasks tasks;
    private final ObservableValue<@Nullable Caret> caret;
    private final ObservableValue<Set<String>> codesOff;
    private final ObjectProperty<@Nullable CheckRound> checked = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Analysis> latest = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable AnalysedCaret> atCaret = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Analysis> atRest = new SimpleObjectProperty<>();
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private final PauseTransition rest = new PauseTransition(TYPING_REST);
    private final Map<Document, Subscription> watched = new HashMap<>();
    private final Map<Path, TextFile> closed = new HashMap<>();
    private final List<Consumer<Analysis>> waiting = new ArrayList<>();
    private @Nullable Workspace loaded;
    private @Nullable Analysis base;
    private boolean baseHasLoaded;
    private long wanted;
    private long published = -1;
    private boolean running;

    /** {@code onDisk} is the workspace as last loaded, without unsaved text. */
    public LiveAnalysis(
            Documents documents,
            ObservableValue<@Nullable Workspace> onDisk,
            ObservableValue<@Nullable Caret> caret,
            ObservableValue<Set<String>> codesOff,
            Tasks tasks) {
        this.documents = documents;
        this.tasks = tasks;
        this.caret = caret;
        this.codesOff = codesOff;
        pause.setOnFinished(event -> start());
        rest.setOnFinished(event -> publishCaret());
        Lists.follow(documents.all(), this::opened, this::closed);
        onDisk.subscribe(this::load);
        codesOff.subscribe((before, now) -> outdate(false));
        caret.subscribe((before, now) -> caretMoved());
    }

    public ObservableValue<@Nullable CheckRound> checked() {
        return checked;
    }

    @Override
    public ObservableValue<@Nullable Analysis> latest() {
        return latest;
    }

    @Override
    public ObservableValue<@Nullable Analysis> atRest() {
        return atRest;
    }

    @Override
    public Optional<Analysis> fresh() {
        return published == wanted ? Optional.ofNullable(latest.get()) : Optional.empty();
    }

    @Override
    public void whenFresh(Consumer<Analysis> action) {
        fresh().ifPresentOrElse(action, () -> {
            waiting.add(action);
            pause.stop();
            start();
        });
    }

    @Override
    public ObservableValue<@Nullable AnalysedCaret> atCaret() {
        return atCaret;
    }

    private void load(@Nullable Workspace workspace) {
        loaded = workspace;
        baseHasLoaded = false;
        closed.clear();
        if (workspace == null) {
            base = null;
            waiting.clear();
            checked.set(null);
            latest.set(null);
            atRest.set(null);
            atCaret.set(null);
        }
        outdate(false);
    }

    private void opened(Document document) {
        closed.remove(document.path());
        watched.put(
                document,
                Subscription.combine(
                        document.onChange(this::changed), document.format().subscribe((before, now) -> outdate(true))));
        outdateUnlessAnalysed(document.path(), document.saved());
    }

    private void changed(TextChange change) {
        if (change.isKeystroke()) {
            rest.playFromStart();
        }
        outdate(true);
    }

    /** Typing over a closing bracket moves the caret only, and is typing all the same. */
    private void caretMoved() {
        if (rest.getStatus() == Animation.Status.RUNNING) {
            rest.playFromStart();
        }
        publishCaret();
    }

    private void closed(Document document) {
        requireNonNull(watched.remove(document)).unsubscribe();
        if (outdateUnlessAnalysed(document.path(), document.saved())) {
            closed.put(document.path(), document.saved());
        }
    }

    private boolean outdateUnlessAnalysed(Path path, TextFile content) {
        boolean behind = fresh().map(analysis -> differs(analysis.workspace(), path, content))
                .orElse(true);
        if (behind) {
            outdate(true);
        }
        return behind;
    }

    private static boolean differs(Workspace workspace, Path path, TextFile content) {
        RawFile file = workspace.file(path);
        return file != null && !file.content().equals(content);
    }

    private void outdate(boolean afterPause) {
        wanted++;
        if (afterPause) {
            pause.playFromStart();
        } else {
            pause.stop();
            start();
        }
    }

    private void start() {
        Workspace onDisk = loaded;
        if (running || onDisk == null || published == wanted) {
            return;
        }
        running = true;
        long round = wanted;
        Analysis previous = base;
        Workspace from = previous != null && baseHasLoaded ? previous.workspace() : onDisk;
        Map<Path, Content> contents = new HashMap<>();
        closed.forEach((path, file) -> contents.put(path, new Content(file, file.text())));
        documents
                .all()
                .forEach(open ->
                        contents.put(open.path(), new Content(open.format().getValue(), open.text())));
        Set<String> off = codesOff.getValue();
        Futures.detach(tasks.run("Checking", progress -> check(previous, overlay(from, contents), off))
                .handle((result, failure) -> finish(result, round, onDisk)));
    }

    private static Workspace overlay(Workspace workspace, Map<Path, Content> contents) {
        Workspace result = workspace;
        for (Map.Entry<Path, Content> entry : contents.entrySet()) {
            RawFile file = result.file(entry.getKey());
            TextFile content =
                    entry.getValue().format().withText(entry.getValue().text());
            if (file != null && !file.content().equals(content)) {
                result = result.withFile(file.withContent(content));
            }
        }
        return result;
    }

    private static CheckRound check(@Nullable Analysis previous, Workspace workspace, Set<String> codesOff) {
        Analysis analysis = previous == null ? Analysis.of(workspace) : previous.update(workspace);
        analysis.failures().stream().limit(1).forEach(failure -> Log.failure("A check failed", failure));
        return new CheckRound(analysis, new ProblemIndex(analysis.problems(), codesOff));
    }

    /** With no result the round failed or was cancelled, and the next change tries again. */
    private boolean finish(@Nullable CheckRound result, long round, Workspace onDisk) {
        running = false;
        if (result != null && loaded != null) {
            base = result.analysis();
            baseHasLoaded = onDisk.equals(loaded);
        }
        if (round != wanted) {
            if (pause.getStatus() != Animation.Status.RUNNING) {
                start();
            }
        } else if (result != null) {
            publish(result);
        } else {
            waiting.clear();
        }
        return result != null;
    }

    private void publish(CheckRound result) {
        published = wanted;
        closed.clear();
        checked.set(result);
        latest.set(result.analysis());
        publishCaret();
        List<Consumer<Analysis>> due = List.copyOf(waiting);
        waiting.clear();
        // One action may edit text, and then the next must wait again.
        due.forEach(this::whenFresh);
    }

    private void publishCaret() {
        if (rest.getStatus() != Animation.Status.RUNNING) {
            fresh().ifPresent(atRest::set);
        }
        Caret at = caret.getValue();
        if (at == null) {
            atCaret.set(null);
        } else if (rest.getStatus() != Animation.Status.RUNNING) {
            fresh().ifPresent(analysis -> atCaret.set(new AnalysedCaret(analysis, at.path(), at.offset())));
        }
    }
}
