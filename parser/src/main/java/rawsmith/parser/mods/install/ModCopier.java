package rawsmith.parser.mods.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;

/** Makes some of the game's folders equal to a mod: all of them, or none. */
final class ModCopier {
    private static final List<String> VERSION_CONTROL = List.of(".git", ".hg", ".svn", ".bzr");

    private final ShippedMod mod;
    private final ReplacedCopies replaced;
    private final Map<FolderSwap, Map<String, Path>> outdated = new LinkedHashMap<>();

    ModCopier(ShippedMod mod, ReplacedCopies replaced) {
        this.mod = mod;
        this.replaced = replaced;
    }

    /** A folder to work on, as it was before any run that was cut short. */
    FolderSwap at(Path target) throws IOException {
        FolderSwap folder = new FolderSwap(target, replaced.steps());
        try {
            folder.recover();
        } catch (IOException failure) {
            throw FileFault.of("clear up after an earlier copy to", target, failure);
        }
        return folder;
    }

    /** Fails unless the folder is absent, empty or a mere copy of some version of this mod. */
    void requireOwn(FolderSwap folder) throws IOException {
        Path target = folder.target();
        if (!folder.exists()
                || (Files.isDirectory(target) && Folders.list(target).isEmpty())) {
            return;
        }
        ModIdentity there = ModIdentity.read(target);
        if (there == null || !there.id().equals(mod.identity().id())) {
            String what = there == null ? "it has no info.txt" : "it holds the mod \"" + there.id() + "\"";
            throw new FileFault("replace", target, what + ", so it is no copy of this mod; rename it or move it away");
        }
        for (String name : VERSION_CONTROL) {
            if (Files.exists(target.resolve(name))) {
                throw new FileFault(
                        "replace", target, "it has " + name + " in it, so it is someone's working copy; move it away");
            }
        }
    }

    /** Plans to replace the folder, and returns true, unless it is equal to the mod already. */
    boolean add(FolderSwap folder) throws IOException {
        Path source = Folders.real(mod.root());
        Path target = realPlace(folder.target());
        // A link within the mod can lead into the folder too.
        if (target.startsWith(source)
                || source.startsWith(target)
                || mod.files().values().stream()
                        .anyMatch(file -> Folders.real(file).startsWith(target))) {
            throw new FileFault("copy the mod to", folder.target(), "one of the two folders lies within the other");
        }
        try {
            Map<String, Path> present = folder.present();
            if (FolderSwap.areEqual(present, mod.files())) {
                return false;
            }
            outdated.put(folder, present);
            return true;
        } catch (IOException failure) {
            throw FileFault.of("replace", folder.target(), failure);
        }
    }

    /** Returns the copies that were kept. Nothing of the game's changes until all of them and all new files are whole. */
    List<Path> copy() throws IOException {
        List<Path> kept = new ArrayList<>();
        try {
            for (FolderSwap folder : outdated.keySet()) {
                prepare(folder);
            }
            for (Map.Entry<FolderSwap, Map<String, Path>> folder : outdated.entrySet()) {
                if (!folder.getValue().isEmpty()) {
                    kept.add(replaced.keep(folder.getKey().target(), folder.getValue()));
                }
            }
            commit(kept);
            return kept;
        } finally {
            outdated.keySet().forEach(FolderSwap::clearUp);
            replaced.trim(kept);
        }
    }

    private void prepare(FolderSwap folder) throws FileFault {
        try {
            folder.prepare(mod.files());
        } catch (IOException failure) {
            throw FileFault.of("copy the mod to", folder.target(), failure);
        }
    }

    private void commit(List<Path> kept) throws FileFault {
        List<FolderSwap> begun = new ArrayList<>();
        for (FolderSwap folder : outdated.keySet()) {
            begun.add(folder);
            try {
                folder.commit();
            } catch (IOException failure) {
                String advice = undo(begun)
                        ? ". Nothing was changed. If the game or another program has it open, close that and try again"
                        : ". Not everything could be put back, so try again"
                                + (kept.isEmpty() ? "" : "; the old files are also in " + kept);
                throw new FileFault("replace", folder.target(), FileFault.reasonFor(failure) + advice);
            }
        }
    }

    private static boolean undo(List<FolderSwap> begun) {
        boolean undone = true;
        for (FolderSwap folder : begun) {
            try {
                folder.undo();
            } catch (IOException failure) {
                undone = false;
            }
        }
        return undone;
    }

    /** The path with the links in its folders resolved, whether or not they all exist yet. */
    private static Path realPlace(Path path) {
        Path parent = path.getParent();
        if (parent == null) {
            return path;
        }
        return (Files.exists(parent) ? Folders.real(parent) : realPlace(parent)).resolve(Folders.name(path));
    }
}
