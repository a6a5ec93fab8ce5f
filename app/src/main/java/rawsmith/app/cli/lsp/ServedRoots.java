package rawsmith.app.cli.lsp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** Decides what is loaded: the mods in the editor's folders, and the mod of each open file that lies outside them. */
final class ServedRoots {
    private final Set<Path> folders = new LinkedHashSet<>();
    private final Set<Path> foldersWithMods = new HashSet<>();
    private final Set<Path> rootsOfOpenFiles = new LinkedHashSet<>();

    void changeFolders(List<Path> added, List<Path> removed) {
        removed.forEach(folders::remove);
        folders.addAll(added);
        foldersWithMods.retainAll(folders);
        added.stream().filter(WorkspaceLoader::leadsToMods).forEach(foldersWithMods::add);
    }

    /** Call this only when the loaded workspace is that of {@link #paths}. */
    void coverOpenFiles(Map<Path, EditorText> open, @Nullable Workspace loaded) {
        Set<Path> needed = new HashSet<>();
        open.forEach((file, text) -> {
            rootsOfOpenFiles.stream().filter(file::startsWith).forEach(needed::add);
            Path root = isCovered(file, loaded) ? null : rootFor(file, text.text());
            if (root != null) {
                needed.add(root);
            }
        });
        rootsOfOpenFiles.retainAll(needed);
        rootsOfOpenFiles.addAll(needed);
    }

    List<Path> paths() {
        return Stream.concat(folders.stream().filter(foldersWithMods::contains), rootsOfOpenFiles.stream())
                .filter(Files::exists)
                .distinct()
                .toList();
    }

    /** The game's files, and those of required mods, are there to be read and not to be checked. */
    private static boolean isCovered(Path file, @Nullable Workspace loaded) {
        RawFile raw = loaded == null ? null : loaded.file(file);
        return loaded != null
                && (raw != null
                        ? raw.reported() || requireNonNull(loaded.modOf(file)).game()
                        : loaded.mods().stream()
                                .anyMatch(mod -> mod.layout() != Mod.Layout.FLAT && file.startsWith(mod.root())));
    }

    /** Null for a file that is no raw and lies in no mod. */
    private @Nullable Path rootFor(Path file, String text) {
        try {
            Path mod = WorkspaceLoader.modHolding(file);
            if (mod != null) {
                return mod;
            }
        } catch (IOException unreadable) {
            return null;
        }
        if (!text.contains("[OBJECT:") || !Files.exists(file)) {
            return null;
        }
        return folders.contains(file.getParent()) ? file.getParent() : file;
    }
}
