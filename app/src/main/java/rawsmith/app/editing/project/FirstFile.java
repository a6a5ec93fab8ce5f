package rawsmith.app.editing.project;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** Picks the file to show when a mod is opened for the first time. */
final class FirstFile {
    private FirstFile() {}

    /** Creatures say most about a mod, and info.txt least. */
    static Optional<RawFile> of(Workspace workspace, Path root) {
        return workspace.mods().stream()
                .filter(mod -> !mod.game())
                .flatMap(mod -> mod.files().stream())
                .filter(file -> file.reported() && file.content().whyUnreadable() == null)
                .min(Comparator.comparing((RawFile file) -> !file.path().startsWith(root))
                        .thenComparingInt(FirstFile::rank));
    }

    private static int rank(RawFile file) {
        if (file.name().startsWith("creature_")) {
            return 0;
        }
        return file.name().equals("info.txt") ? 2 : 1;
    }
}
