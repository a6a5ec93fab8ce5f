package rawsmith.app.workbench;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;

/** The analysis of the workspace with its unsaved text, kept up to date in the background. */
public interface Analyses {
    /**
     * Null until the first is ready. When listeners are called its spans fit the text of every open document; after
     * the next key they may not, so use {@link #fresh()} or {@link #whenFresh} to make edits.
     */
    ObservableValue<@Nullable Analysis> latest();

    /** As {@link #latest()}, but it waits until the typing has stopped: for panes that are slow to follow. */
    ObservableValue<@Nullable Analysis> atRest();

    /** The latest analysis, unless text has changed since it began. */
    Optional<Analysis> fresh();

    /** Runs the action as soon as there is a fresh analysis, at once if there is one, and skips the typing pause. */
    void whenFresh(Consumer<Analysis> action);

    /** As {@link #whenFresh}, but sooner while a large mod is checked: it may have only the open files' problems. */
    void whenOpenFilesFresh(Consumer<Analysis> action);

    /**
     * The caret with an analysis that fits it: what previews and the inspector follow. It changes when the caret moves
     * or a new analysis arrives, and waits while the user is typing or the analysis is behind. Null when no file is open.
     */
    ObservableValue<@Nullable AnalysedCaret> atCaret();
}
