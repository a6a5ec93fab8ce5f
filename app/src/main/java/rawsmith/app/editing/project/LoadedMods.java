package rawsmith.app.editing.project;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.base.store.StoredPaths;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.live.LiveListener;
import rawsmith.parser.live.LiveWorkspace;
import rawsmith.parser.live.LoadRequest;
import rawsmith.parser.live.WorkspaceReloader;
import rawsmith.parser.mods.workspace.Workspace;

/** Tells the live workspace which mods and game the user chose, and shows what it loads as observable values. */
public final class LoadedMods {
    private static final String VERSION = "workspace.version";

    private final ObjectProperty<List<Path>> paths = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<@Nullable Workspace> workspace = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Settings> own = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Path> gameFolder = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Path> modsFolder = new SimpleObjectProperty<>();
    private final BooleanProperty settled = new SimpleBooleanProperty(true);
    private final Settings settings;
    private final LiveWorkspace live;

    public LoadedMods(Settings settings, Tasks tasks, Notices notices) {
        this.settings = settings;
        live = new LiveWorkspace(new WindowHost(tasks, notices), new LiveListener() {
            @Override
            public void loaded(@Nullable Workspace onDisk) {
                workspace.set(onDisk);
            }

            @Override
            public void foldersFound(@Nullable Path game, @Nullable Path mods) {
                gameFolder.set(game);
                modsFolder.set(mods);
            }

            @Override
            public void settledChanged(boolean now) {
                settled.set(now);
            }
        });
    }

    public LiveWorkspace live() {
        return live;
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
        live.switchTo(this::request, primed);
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
        live.loadModsFirst();
    }

    /** Reads again what changed on disk. */
    void refresh() {
        live.refresh();
    }

    private LoadRequest request() {
        GameOptions game = GameOptions.read(settings);
        return new LoadRequest(paths.get(), game.choice(), chosenVersion(), game.modsFolder());
    }
}
