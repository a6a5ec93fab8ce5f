package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;

/**
 * The game's own copy of a mod, when it no longer matches. The game reads that copy and ignores edits to the original
 * until the copy is deleted or the mod's version rises.
 *
 * @param differingFiles the paths within the mod that were changed, added or removed, sorted
 */
public record InstalledCopy(Path folder, List<String> differingFiles) {
    /** Compares the mod as saved with the copy of the same ID and version. Empty if there is none, or they agree. */
    public static Optional<InstalledCopy> staleCopyOf(Mod mod, List<Path> installedModsFolders) throws IOException {
        String name = Mod.idAsTheGameKeeps(mod.id()) + " ("
                + InfoFiles.among(mod.files()).getNumericVersion().orElse(0) + ")";
        for (Path installed : installedModsFolders) {
            for (Path copy : Folders.listIfAble(installed)) {
                if (Folders.name(copy).equals(name) && Files.isDirectory(copy)) {
                    List<String> differing = compare(mod.root(), copy);
                    differing.removeIf(mod.settings()::leavesOut);
                    return differing.isEmpty() ? Optional.empty() : Optional.of(new InstalledCopy(copy, differing));
                }
            }
        }
        return Optional.empty();
    }

    /** Such as "objects/creature_moss.txt and 2 more". */
    public String differences() {
        int others = differingFiles.size() - 1;
        return differingFiles.get(0) + (others == 0 ? "" : " and " + others + " more");
    }

    private static List<String> compare(Path original, Path copy) throws IOException {
        List<String> differing = new ArrayList<>();
        try (FileTree tree = new FileTree()) {
            Map<String, Path> ours = loadedFiles(original, tree);
            Map<String, Path> theirs = loadedFiles(copy, tree);
            Set<String> names = new TreeSet<>(ours.keySet());
            names.addAll(theirs.keySet());
            for (String name : names) {
                Path one = ours.get(name);
                Path other = theirs.get(name);
                if (one == null
                        || other == null
                        || !Arrays.equals(TextFiles.readBytes(one), TextFiles.readBytes(other))) {
                    differing.add(name);
                }
            }
        }
        return differing;
    }

    /** Not info.txt, which the game itself rewrites, nor notes and working files that it never reads. */
    private static Map<String, Path> loadedFiles(Path root, FileTree tree) throws IOException {
        FoundMod site = new FoundMod(root, Mod.Layout.MODULE);
        Map<String, Path> files = new TreeMap<>();
        for (FileEntry folder : tree.list(root)) {
            if (folder.folder() && (ModFiles.isRawsFolder(folder.name()) || folder.isNamed("scripts"))) {
                for (FileEntry file : tree.filesUnder(folder, root)) {
                    if (List.of(".txt", ".png", ".bmp", ".ogg", ".lua").stream().anyMatch(file::isFileEnding)) {
                        files.put(site.relativePath(file.path()), file.path());
                    }
                }
            }
        }
        return files;
    }
}
