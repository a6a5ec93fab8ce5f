package rawsmith.parser.live;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.workspace.Workspace;

/** Keeps the mods as they are on disk, with the game beneath them. A newer load supersedes one that is under way. */
final class ModLoading {
    private final LiveHost host;
    private final LiveListener listener;
    private final Consumer<Workspace> onLoaded;
    private final Runnable onSettled;
    private Supplier<LoadRequest> request = () -> new LoadRequest(List.of(), GameChoice.BUNDLED, null, null);
    private WorkspaceReloader reloader = new WorkspaceReloader();
    private CompletableFuture<?> current = completedFuture(true);
    private long loadNumber;
    private boolean settled = true;
    private boolean gameLoaded;
    private boolean gameGivenUp;
    private boolean refreshWanted;
    private boolean awaitingGame;

    ModLoading(LiveHost host, LiveListener listener, Consumer<Workspace> onLoaded, Runnable onSettled) {
        this.onSettled = onSettled;
        this.host = host;
        this.listener = listener;
        this.onLoaded = onLoaded;
    }

    boolean isSettled() {
        return settled;
    }

    /** True from the start of a load that reads the mods first, until the game has come or is given up. */
    boolean isAwaitingGame() {
        return awaitingGame;
    }

    List<Path> paths() {
        return request.get().paths();
    }

    void switchTo(Supplier<LoadRequest> newRequest, WorkspaceReloader newReloader) {
        abandon();
        request = newRequest;
        reloader = newReloader;
    }

    void load(boolean modsFirst) {
        abandon();
        gameLoaded = false;
        gameGivenUp = false;
        awaitingGame = modsFirst || awaitingGame;
        if (paths().isEmpty()) {
            settle();
        } else if (modsFirst) {
            loadMods(this::loadGame);
        } else {
            loadGame();
        }
    }

    void refresh() {
        refreshWanted = !settled;
        if (refreshWanted || paths().isEmpty()) {
            return;
        }
        if (gameGivenUp) {
            loadMods(this::settle);
        } else {
            loadGame();
        }
    }

    void abandon() {
        loadNumber++;
        current.cancel(false);
    }

    private void loadMods(Runnable next) {
        WorkspaceReloader loader = reloader;
        LoadRequest wanted = request.get();
        run(
                "Reading the mod",
                progress -> loader.loadMods(wanted.paths(), wanted.version(), progress),
                workspace -> {
                    onLoaded.accept(workspace);
                    next.run();
                },
                this::settle);
    }

    private void loadGame() {
        WorkspaceReloader loader = reloader;
        LoadRequest wanted = request.get();
        run(
                gameLoaded ? "Reading what changed" : "Loading the game",
                progress -> loader.loadWithGame(wanted, progress),
                loaded -> {
                    gameLoaded = true;
                    listener.foldersFound(loaded.gameFolder(), loaded.modsFolder());
                    onLoaded.accept(loaded.workspace());
                    settle();
                },
                this::goOnWithoutTheGame);
    }

    /**
     * The mods are read with the game, so it is to blame only if they load alone. Even then a game that has loaded
     * before gets one more try, as the mods may have come back in between. After that the user must choose it again.
     */
    private void goOnWithoutTheGame() {
        if (gameLoaded && current.isCancelled()) {
            settle();
            return;
        }
        loadMods(() -> {
            gameGivenUp = !gameLoaded;
            gameLoaded = false;
            settle();
        });
    }

    private <T> void run(String title, LiveHost.Job<T> job, Consumer<T> done, Runnable failed) {
        long number = ++loadNumber;
        setSettled(false);
        CompletableFuture<T> load = host.run(title, job);
        current = load;
        AfterJob.onEnd(host, load, result -> {
            if (number == loadNumber && result != null) {
                done.accept(result);
            } else if (number == loadNumber) {
                failed.run();
            }
        });
    }

    private void settle() {
        awaitingGame = false;
        onSettled.run();
        setSettled(true);
        if (refreshWanted) {
            refresh();
        }
    }

    private void setSettled(boolean now) {
        settled = now;
        listener.settledChanged(now);
    }
}
