package rawsmith.app.editing.project;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.workspace.Workspace;

/** The open mods as they are on disk, with the game beneath them. All loading happens in the background. */
public final class LoadedMods {
    private static final String VERSION = "workspace.version";

    private final ObjectProperty<List<Path>> paths = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable Workspace> workspace = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Settings> own = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Path> gameFolder = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Path> modsFolder = new SimpleObjectProperty<>();
    private final BooleanProperty settled = new SimpleBooleanProperty(true);
    private final Settings settings;
    private final Tasks tasks;
    private WorkspaceReloader loads = new WorkspaceReloader();
    private CompletableFuture<?> loading = completedFuture(true);
    private long round;
    private boolean gameLoaded;
    private boolean gameGivenUp;
    private boolean refreshWanted;

    public LoadedMods(Settings settings, Tasks tasks) {
        this.settings = settings;
        this.tasks = tasks;
    }

    /** Null until the mods have been read. */
    public ObservableValue<@Nullable Workspace> workspace() {
        return workspace;
    }

    /** The settings of the open workspace, if there is one. */
    public ObservableValue<@Nullable Settings> ownSettings() {
        return own;
    }

    /** True while no load is under way. */
    public ObservableValue<Boolean> settled() {
        return settled;
    }

    ObservableValue<List<Path>> paths() {
        return paths;
    }

    ObservableValue<@Nullable Path> gameFolder() {
        return gameFolder;
    }

    ObservableValue<@Nullable Path> modsFolder() {
        return modsFolder;
    }

    /** The version that the user chose for this workspace, if any. */
    @Nullable
    GameVersion chosenVersion() {
        Settings stored = own.get();
        return stored == null
                ? null
                : GameVersion.parse(stored.get(VERSION, "")).orElse(null);
    }

    /** Forgets the old workspace. Nothing is read until {@link #load}. */
    void switchTo(OpenPlan opening, WorkspaceReloader primed) {
        abandon();
        loads = primed;
        workspace.set(null);
        own.set(settings.forWorkspace(opening.roots().get(0)));
        paths.set(opening.mods());
    }

    void configure(List<Path> mods, @Nullable GameVersion version, GameOptions game) {
        game.write(settings);
        Settings stored = own.get();
        if (stored != null) {
            StoredPaths.put(stored, OpenPlan.MODS, mods);
            stored.put(VERSION, version == null ? "" : version.toString());
            paths.set(List.copyOf(mods));
            load();
        }
    }

    /** Shows the mods as soon as they are read, and brings in the game afterwards. */
    void load() {
        abandon();
        gameLoaded = false;
        gameGivenUp = false;
        if (workspace.get() == null) {
            loadMods(this::loadGame);
        } else {
            loadGame();
        }
    }

    /** Reads again what changed on disk. */
    void refresh() {
        refreshWanted = !settled.get();
        if (refreshWanted || paths.get().isEmpty()) {
            return;
        }
        if (gameGivenUp) {
            loadMods(this::settle);
        } else {
            loadGame();
        }
    }

    private void loadMods(Runnable next) {
        WorkspaceReloader loader = loads;
        List<Path> mods = paths.get();
        GameVersion version = chosenVersion();
        run(
                "Reading the mod",
                progress -> loader.load(mods, GameChoice.BUNDLED, version, progress),
                loaded -> {
                    publish(loaded);
                    next.run();
                },
                this::settle);
    }

    private void loadGame() {
        WorkspaceReloader loader = loads;
        List<Path> mods = paths.get();
        GameVersion version = chosenVersion();
        GameOptions options = GameOptions.read(settings);
        run(
                gameLoaded ? "Reading what changed" : "Loading the game",
                progress -> loader.loadWithGame(mods, options, version, progress),
                loaded -> {
                    gameLoaded = true;
                    gameFolder.set(loaded.gameFolder());
                    modsFolder.set(loaded.modsFolder());
                    publish(loaded.workspace());
                    settle();
                },
                this::goOnWithoutTheGame);
    }

    /**
     * The mods are read with the game, so it is to blame only if they load alone. Even then a game that has loaded
     * before gets one more try, as the mods may have come back in between. After that the user must choose it again.
     */
    private void goOnWithoutTheGame() {
        if (gameLoaded && loading.isCancelled()) {
            settle();
            return;
        }
        loadMods(() -> {
            gameGivenUp = !gameLoaded;
            gameLoaded = false;
            settle();
        });
    }

    private <T> void run(String title, Tasks.Work<T> work, Consumer<T> done, Runnable failed) {
        long started = ++round;
        settled.set(false);
        CompletableFuture<T> load = tasks.run(title, work);
        loading = load;
        Futures.detach(load.handle((result, failure) -> {
            if (started == round && failure == null) {
                done.accept(result);
            } else if (started == round) {
                failed.run();
            }
            return true;
        }));
    }

    private void publish(Workspace loaded) {
        Workspace before = workspace.get();
        if (before == null || !WorkspaceReloader.same(before, loaded)) {
            workspace.set(loaded);
        }
    }

    private void settle() {
        settled.set(true);
        if (refreshWanted) {
            refresh();
        }
    }

    private void abandon() {
        round++;
        loading.cancel(false);
    }
}
