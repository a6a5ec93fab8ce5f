package rawsmith.app.editing.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.GameFinder;
import rawsmith.parser.mods.load.LoadProgress;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

/** Loads one workspace again and again: the mods first, then the game, then whatever changed on disk. */
final class WorkspaceReloader {
    /** A loaded workspace, and where the game and the user's mods turned out to be. */
    record Loaded(Workspace workspace, @Nullable Path gameFolder, @Nullable Path modsFolder) {}

    private final WorkspaceLoader loader = new WorkspaceLoader();

    /** One at a time, since a cancelled load may still be winding down. */
    synchronized Workspace load(
            List<Path> mods, GameChoice game, @Nullable GameVersion version, Tasks.Progress progress)
            throws IOException {
        return loader.load(mods, game, version, new LoadProgress() {
            @Override
            public void update(int done, int total) {
                progress.update(done, total);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        });
    }

    Loaded loadWithGame(List<Path> mods, GameOptions options, @Nullable GameVersion version, Tasks.Progress progress)
            throws IOException {
        loader.useModsFolder(options.modsFolder());
        Workspace workspace = load(mods, options.choice(), version, progress);
        Path install = install(workspace);
        Path modsFolder = options.modsFolder();
        if (modsFolder == null && options.source() != GameOptions.Source.BUNDLED) {
            modsFolder = GameFinder.onThisMachine().modsFolders(install).stream()
                    .findFirst()
                    .orElse(null);
        }
        return new Loaded(
                workspace,
                install == null && options.source() == GameOptions.Source.FOLDER ? options.gameFolder() : install,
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
