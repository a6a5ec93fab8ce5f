package rawsmith.parser.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.GameFinder;
import rawsmith.parser.mods.load.LoadProgress;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

/** Loads one workspace again and again: the mods first, then the game, then whatever changed on disk. */
public final class WorkspaceReloader {
    /** A loaded workspace, and where the game and the user's mods turned out to be. */
    record Loaded(Workspace workspace, @Nullable Path gameFolder, @Nullable Path modsFolder) {}

    private final WorkspaceLoader loader = new WorkspaceLoader();

    /** Reads the mods without the game. One load runs at a time, since a cancelled one may still be winding down. */
    public synchronized Workspace loadMods(List<Path> mods, @Nullable GameVersion version, LoadProgress progress)
            throws IOException {
        return loader.load(mods, GameChoice.BUNDLED, version, progress);
    }

    synchronized Loaded loadWithGame(LoadRequest request, LoadProgress progress) throws IOException {
        loader.useModsFolder(request.modsFolder());
        Workspace workspace = loader.load(request.paths(), request.game(), request.version(), progress);
        Path install = install(workspace);
        Path modsFolder = request.modsFolder();
        if (modsFolder == null && request.game() != GameChoice.BUNDLED) {
            modsFolder = GameFinder.onThisMachine().modsFolders(install).stream()
                    .findFirst()
                    .orElse(null);
        }
        return new Loaded(
                workspace,
                install == null && request.game() instanceof GameChoice.Folder chosen ? chosen.path() : install,
                modsFolder);
    }

    /** Whether two loads found the same files. The loader hands back the very objects of those that did not change. */
    static boolean same(Workspace one, Workspace other) {
        return one.isTheSameAs(other);
    }

    private static @Nullable Path install(Workspace workspace) {
        Path folder = workspace.mods().stream()
                .filter(mod -> mod.game() && !mod.required())
                .map(Mod::root)
                .findFirst()
                .orElse(null);
        while (folder != null && !GameFinder.isInstall(folder)) {
            folder = folder.getParent();
        }
        return folder;
    }
}
