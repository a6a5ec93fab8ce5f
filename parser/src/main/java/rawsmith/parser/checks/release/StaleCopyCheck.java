package rawsmith.parser.checks.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.load.InstalledCopy;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** Finds mods whose edits the game will ignore, because it has an older copy with the same ID and version. */
public final class StaleCopyCheck {
    private StaleCopyCheck() {}

    public static List<Finding> of(Workspace workspace) {
        List<Finding> findings = new ArrayList<>();
        GameFolders game = GameFolders.beneath(workspace);
        List<Path> folders = game == null ? List.of() : game.installedModsFolders();
        for (Mod mod : workspace.mods()) {
            RawFile info = mod.info();
            if (folders.isEmpty() || info == null || !info.reported() || mod.isVanilla()) {
                continue;
            }
            try {
                InstalledCopy.staleCopyOf(mod, folders).ifPresent(copy -> findings.add(finding(info, copy)));
            } catch (IOException unreadable) {
                // An unreadable file of the mod has its own problem, and one of the copy is not the user's work.
            }
        }
        return findings;
    }

    private static Finding finding(RawFile info, InstalledCopy copy) {
        return Finding.warning(
                ReleaseChecks.placeIn(info, "NUMERIC_VERSION"),
                ReleaseChecks.STALE_COPY,
                "The game will ignore your edits: it reads its installed copy, " + copy.folder() + ", which differs in "
                        + copy.differences() + ". Refresh it with \"rawsmith install\", or raise NUMERIC_VERSION.");
    }
}
