package rawsmith.parser.live;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.text.TextFile;

/**
 * Mods that are being edited: it loads them, lays the editor's open texts over them, checks them after every change and
 * watches their files. The window and the language server are its clients. Use it on the {@linkplain LiveHost host's}
 * thread only; all slow work happens in the background.
 */
public final class LiveWorkspace {
    private final LiveHost host;
    private final LiveListener listener;
    private final OpenTexts texts = new OpenTexts();
    private final ModLoading loading;
    private final CheckRounds rounds;
    private @Nullable Workspace onDisk;
    private @Nullable DiskWatcher watcher;

    public LiveWorkspace(LiveHost host, LiveListener listener) {
        this.host = host;
        this.listener = listener;
        rounds = new CheckRounds(host, texts);
        loading = new ModLoading(host, listener, this::loaded, rounds::release);
    }

    /**
     * Forgets the loaded mods. Nothing is read until {@link #load}.
     *
     * @param request asked before each load
     * @param reloader a new one, or one that has read the mods already
     */
    public void switchTo(Supplier<LoadRequest> request, WorkspaceReloader reloader) {
        loading.switchTo(request, reloader);
        loaded(null);
    }

    /** Loads what the request now asks for, with the game. */
    public void load() {
        watchLoadedPaths();
        loading.load(false);
    }

    /**
     * As {@link #load}, but if nothing is loaded yet the mods come first, so that there are soon files to show. They are
     * not checked until the game is there, since the problems without it would be others.
     */
    public void loadModsFirst() {
        watchLoadedPaths();
        loading.load(onDisk == null);
    }

    /** Reads again what has changed on disk. */
    public void refresh() {
        loading.refresh();
    }

    /** True while no load is under way. */
    public boolean isSettled() {
        return loading.isSettled();
    }

    /** The files without unsaved text; null until they have been read. */
    public @Nullable Workspace onDisk() {
        return onDisk;
    }

    /** From now on follows changes on disk, and names each open file that another program may have changed. */
    public void watchDisk(Consumer<Path> openFileMayHaveChanged) {
        watcher = new DiskWatcher(host, texts::paths, openFileMayHaveChanged, this::refresh);
        watchLoadedPaths();
    }

    /** Lets a text stand in for its file. A file that is not on disk yet joins the mod in whose folder it lies. */
    public void open(Path file, OpenText text) {
        texts.open(file, text, onDisk);
        Analysis fresh = rounds.fresh();
        RawFile analysed = fresh == null ? null : fresh.workspace().file(file);
        boolean same = analysed != null
                && analysed.text().equals(text.text())
                && (text.format() == null || text.format().equals(analysed.content()));
        if (!same) {
            rounds.checkAfterPause();
        }
    }

    /** An open text has changed. It is checked once the typing pauses. */
    public void textChanged() {
        rounds.checkAfterPause();
    }

    /**
     * Drops an open text.
     *
     * @param saved what the file was last saved as, which the loaded mods may not show yet; null if unknown
     */
    public void close(Path file, @Nullable TextFile saved) {
        TextFile stored = contentIn(onDisk, file);
        texts.close(file, Objects.equals(saved, stored) ? null : saved);
        Analysis fresh = rounds.fresh();
        TextFile fromNowOn = stored != null && saved != null ? saved : stored;
        if (fresh == null || !Objects.equals(contentIn(fresh.workspace(), file), fromNowOn)) {
            rounds.checkAfterPause();
        }
    }

    /**
     * Follows the rounds of checking. A round with much to do is shown twice: first {@linkplain Analysis#isComplete
     * incomplete}, with the problems of the open files alone. When it is shown, an analysis fits every open text.
     *
     * @param prepare runs in the background, so that {@code show} has little left to do on the host's thread
     */
    public <R> void followRounds(Function<Analysis, R> prepare, Consumer<R> show) {
        rounds.follow(prepare, show);
    }

    /** Starts a round although nothing has changed, for a follower that would now prepare something else. */
    public void checkAgain() {
        rounds.checkNow();
    }

    /** The latest complete analysis, unless something has changed since it began. */
    public Optional<Analysis> fresh() {
        return Optional.ofNullable(rounds.fresh()).filter(Analysis::isComplete);
    }

    /**
     * Runs the action as soon as there is a {@link #fresh} analysis, and skips the typing pause.
     *
     * @param failed runs instead if the round fails, or the mods are switched
     */
    public void whenFresh(Consumer<Analysis> action, Runnable failed) {
        rounds.whenFresh(true, action, failed);
    }

    /** As {@link #whenFresh}, for an action that needs no problems but those of the open files. */
    public void whenOpenFilesFresh(Consumer<Analysis> action, Runnable failed) {
        rounds.whenFresh(false, action, failed);
    }

    /** Stops loading and watching. */
    public void stop() {
        loading.abandon();
        if (watcher != null) {
            watcher.close();
        }
    }

    private void watchLoadedPaths() {
        if (watcher != null) {
            watcher.watch(loading.paths());
        }
    }

    private void loaded(@Nullable Workspace workspace) {
        boolean dropsClosedText = texts.loaded(workspace);
        if (workspace == null || onDisk == null || !WorkspaceReloader.same(onDisk, workspace)) {
            onDisk = workspace;
            rounds.loaded(workspace, loading.isAwaitingGame());
            listener.loaded(workspace);
        } else if (dropsClosedText) {
            rounds.checkNow();
        }
    }

    private static @Nullable TextFile contentIn(@Nullable Workspace workspace, Path path) {
        RawFile file = workspace == null ? null : workspace.file(path);
        return file == null ? null : file.content();
    }
}
