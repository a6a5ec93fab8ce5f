package rawsmith.app.editing.analysis;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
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
import rawsmith.app.editing.project.LoadedMods;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Analyses;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.text.Caret;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Documents;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.live.LiveWorkspace;
import rawsmith.parser.live.OpenText;
import rawsmith.parser.source.text.TextFile;

/** Gives the open documents to the live workspace, and shows its rounds of checking as observable values. */
public final class LiveAnalysis implements Analyses {
    /** Panes that follow the caret wait this long, since rebuilding them between two keys would hold up the second. */
    private static final Duration TYPING_REST = Duration.millis(350);

    private record DocumentText(Document document) implements OpenText {
        @Override
        public String text() {
            return document.text();
        }

        @Override
        public TextFile format() {
            return document.format().getValue();
        }
    }

    private final LiveWorkspace live;
    private final ObservableValue<@Nullable Caret> caret;
    private final ObjectProperty<@Nullable CheckRound> checked = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable CheckRound> checkedOpenFiles = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable CheckRound> checkedAtRest = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Analysis> latest = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable AnalysedCaret> atCaret = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Analysis> atRest = new SimpleObjectProperty<>();
    private final PauseTransition rest = new PauseTransition(TYPING_REST);
    private final Map<Document, Subscription> followed = new HashMap<>();

    /** Read in the background, where each round's problems are sorted. */
    private volatile Set<String> codesOff;

    public LiveAnalysis(
            Documents documents,
            LoadedMods mods,
            ObservableValue<@Nullable Caret> caret,
            ObservableValue<Set<String>> codesOff) {
        this.live = mods.live();
        this.caret = caret;
        this.codesOff = codesOff.getValue();
        rest.setOnFinished(event -> publishCaret());
        live.followRounds(this::indexProblems, this::publish);
        Lists.follow(documents.all(), this::opened, this::closed);
        mods.workspace().subscribe(workspace -> {
            if (workspace == null) {
                clear();
            }
        });
        codesOff.subscribe((before, now) -> {
            this.codesOff = now;
            live.checkAgain();
        });
        caret.subscribe((before, now) -> caretMoved());
    }

    /** The latest round that checked everything. */
    public ObservableValue<@Nullable CheckRound> checked() {
        return checked;
    }

    /** As {@link #checked}, but sooner when there is much to check: it may have only the open files' problems. */
    public ObservableValue<@Nullable CheckRound> checkedOpenFiles() {
        return checkedOpenFiles;
    }

    /** As {@link #checked}, but it waits until the typing has stopped: for lists and counts outside the editor. */
    public ObservableValue<@Nullable CheckRound> checkedAtRest() {
        return checkedAtRest;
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
        return live.fresh();
    }

    @Override
    public void whenFresh(Consumer<Analysis> action) {
        live.whenFresh(action, () -> {});
    }

    @Override
    public void whenOpenFilesFresh(Consumer<Analysis> action) {
        live.whenOpenFilesFresh(action, () -> {});
    }

    @Override
    public ObservableValue<@Nullable AnalysedCaret> atCaret() {
        return atCaret;
    }

    private void clear() {
        checkedOpenFiles.set(null);
        checked.set(null);
        checkedAtRest.set(null);
        latest.set(null);
        atRest.set(null);
        atCaret.set(null);
    }

    private void opened(Document document) {
        followed.put(
                document,
                Subscription.combine(
                        document.onChange(this::changed),
                        document.format().subscribe((before, now) -> live.textChanged())));
        live.open(document.path(), new DocumentText(document));
    }

    private void closed(Document document) {
        requireNonNull(followed.remove(document)).unsubscribe();
        live.close(document.path(), document.saved());
    }

    private void changed(TextChange change) {
        if (change.isKeystroke()) {
            rest.playFromStart();
        }
        live.textChanged();
    }

    /** Typing over a closing bracket moves the caret only, and is typing all the same. */
    private void caretMoved() {
        if (isTyping()) {
            rest.playFromStart();
        }
        publishCaret();
    }

    private boolean isTyping() {
        return rest.getStatus() == Animation.Status.RUNNING;
    }

    private CheckRound indexProblems(Analysis analysis) {
        analysis.failures().stream().limit(1).forEach(failure -> Log.failure("A check failed", failure));
        return new CheckRound(analysis, new ProblemIndex(analysis.problems(), codesOff));
    }

    private void publish(CheckRound round) {
        checkedOpenFiles.set(round);
        if (round.analysis().isComplete()) {
            checked.set(round);
            latest.set(round.analysis());
            publishCaret();
        }
    }

    private void publishCaret() {
        if (!isTyping()) {
            checkedAtRest.set(checked.get());
            fresh().ifPresent(atRest::set);
        }
        Caret at = caret.getValue();
        if (at == null) {
            atCaret.set(null);
        } else if (!isTyping()) {
            fresh().ifPresent(analysis -> atCaret.set(new AnalysedCaret(analysis, at.path(), at.offset())));
        }
    }
}
