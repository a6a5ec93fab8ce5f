package rawsmith.parser.mods.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;

/**
 * Replaces one folder with new files. They are gathered in a hidden folder beside it, and two renames then exchange
 * the old for the new, so the folder is never a mixture. If the program ends between the two, the next run puts the
 * old one back.
 */
final class FolderSwap {
    private static final int BUFFER_BYTES = 64 * 1024;

    private final CopySteps steps;
    private final Path target;
    private final Path work;
    private final Path fresh;
    private final Path old;

    FolderSwap(Path target, CopySteps steps) {
        this.steps = steps;
        this.target = target;
        work = target.resolveSibling(".rawsmith-" + Folders.name(target));
        fresh = work.resolve("new");
        old = work.resolve("old");
    }

    static boolean wasCutShort(Path target) {
        return Files.exists(new FolderSwap(target, new CopySteps()).old);
    }

    Path target() {
        return target;
    }

    boolean exists() {
        return Files.exists(target, LinkOption.NOFOLLOW_LINKS);
    }

    /** Mends what a run that was cut short left behind. */
    void recover() throws IOException {
        if (Files.exists(old)) {
            // Set aside first, since a half-deleted folder must never be taken for one to put back.
            steps.rename(old, exists() ? work.resolve("done") : target);
        }
        if (Files.exists(work)) {
            steps.delete(work);
        }
    }

    /** The files that the folder holds now, by their paths within it. Fails at a link, which no copy could keep. */
    Map<String, Path> present() throws IOException {
        Map<String, Path> files = new TreeMap<>();
        if (exists()) {
            gather(target, "", files);
        }
        return files;
    }

    private void gather(Path path, String name, Map<String, Path> files) throws IOException {
        BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (kind.isSymbolicLink() || (kind.isDirectory() && kind.isOther() && leadsElsewhere(path))) {
            throw new FileFault(
                    "replace", target, (name.isEmpty() ? "it" : name) + " is a link; remove the link, or move it away");
        } else if (kind.isDirectory()) {
            for (Path child : Folders.list(path)) {
                gather(child, (name.isEmpty() ? "" : name + "/") + Folders.name(child), files);
            }
        } else if (Folders.isFile(path)) {
            files.put(name, path);
        } else {
            throw new FileFault("replace", target, name + " is no ordinary file");
        }
    }

    /** Tells a junction on Windows from a folder that OneDrive looks after. */
    private static boolean leadsElsewhere(Path folder) throws IOException {
        Path parent = folder.resolve("..").normalize().toRealPath();
        return !folder.toRealPath().equals(parent.resolve(Folders.name(folder)));
    }

    static boolean areEqual(Map<String, Path> some, Map<String, Path> others) throws IOException {
        if (!some.keySet().equals(others.keySet())) {
            return false;
        }
        for (Map.Entry<String, Path> file : some.entrySet()) {
            if (!haveEqualBytes(file.getValue(), Objects.requireNonNull(others.get(file.getKey())))) {
                return false;
            }
        }
        return true;
    }

    private static boolean haveEqualBytes(Path one, Path other) throws IOException {
        try (InputStream first = CopySteps.open(one);
                InputStream second = CopySteps.open(other)) {
            byte[] bytes;
            do {
                bytes = first.readNBytes(BUFFER_BYTES);
                if (!Arrays.equals(bytes, second.readNBytes(BUFFER_BYTES))) {
                    return false;
                }
            } while (bytes.length > 0);
            return true;
        }
    }

    void prepare(Map<String, Path> files) throws IOException {
        for (Map.Entry<String, Path> file : files.entrySet()) {
            steps.copy(file.getValue(), fresh.resolve(file.getKey()));
        }
    }

    void commit() throws IOException {
        if (exists()) {
            steps.rename(target, old);
        }
        steps.rename(fresh, target);
    }

    /** Undoes as much of {@link #commit} as was done. */
    void undo() throws IOException {
        if (!Files.exists(fresh) && exists()) {
            steps.rename(target, fresh);
        }
        if (Files.exists(old)) {
            steps.rename(old, target);
        }
    }

    /** Leaves the old folder alone for as long as nothing stands in its place. */
    void clearUp() {
        try {
            recover();
        } catch (IOException leftForLater) {
            // The next run begins with the same.
        }
    }
}
