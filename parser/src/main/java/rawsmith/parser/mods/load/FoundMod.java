package rawsmith.parser.mods.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.io.FileFault;

/** A mod that has been found but not yet read, and which parts of it the user asked about. */
final class FoundMod {
    final Path root;
    final Mod.Layout layout;
    /** Files and folders whose problems are reported. Empty for the game. */
    final List<Path> asked = new ArrayList<>();
    /** Files that the user named, which are read whatever they are called and wherever they lie. */
    final List<FileEntry> named = new ArrayList<>();
    /** The zips and folders in it that may be mods, but cannot be opened. */
    final List<FileFault> unreadable = new ArrayList<>();

    FoundMod(Path root, Mod.Layout layout) {
        this.root = root;
        this.layout = layout;
    }

    /** Adds what was asked of the same mod, perhaps by way of a link. */
    void absorb(FoundMod same) {
        for (Path part : same.asked) {
            asked.add(root.resolve(same.root.relativize(part)));
        }
        for (FileEntry file : same.named) {
            Path path = root.resolve(same.root.relativize(file.path()));
            named.add(new FileEntry(path, file.name(), false, file.linked(), file.stamp()));
        }
    }

    boolean reports(Path file) {
        for (Path part : asked) {
            if (file.startsWith(part)) {
                return true;
            }
        }
        return false;
    }

    /** True for a file that no mod holds: what lies beside it has nothing to do with it. */
    boolean isOnlyNamedFiles() {
        return layout == Mod.Layout.FLAT && !named.isEmpty() && !asked.contains(root);
    }

    /** The path of a file within the mod, with forward slashes. */
    String relativePath(Path file) {
        String below = file.toString().substring(root.toString().length());
        String separator = file.getFileSystem().getSeparator();
        return (below.startsWith(separator) ? below.substring(1) : below).replace(separator, "/");
    }
}
