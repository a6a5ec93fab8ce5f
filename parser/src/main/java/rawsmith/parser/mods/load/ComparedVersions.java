package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.FileFault;

/** Two paths, each loaded on top of the game, to be compared. */
public record ComparedVersions(Workspace old, Workspace current) {
    /** Also fails if a single file cannot be read, since its objects would seem to be gone */
    public static ComparedVersions load(
            Path old, Path current, GameChoice game, @Nullable GameVersion version, LoadProgress progress)
            throws IOException {
        // One loader, so that the game is read once.
        WorkspaceLoader loader = new WorkspaceLoader();
        return new ComparedVersions(
                requireReadable(loader.loadTogether(List.of(old), game, version, progress)),
                requireReadable(loader.loadTogether(List.of(current), game, version, progress)));
    }

    private static Workspace requireReadable(Workspace workspace) throws FileFault {
        for (Mod mod : workspace.mods()) {
            for (RawFile file : mod.files()) {
                String reason = file.content().whyUnreadable();
                if (reason != null && file.reported()) {
                    throw new FileFault("read", file.path(), reason);
                }
            }
        }
        return workspace;
    }
}
