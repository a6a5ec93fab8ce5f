package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;

/** Lists the mods that the game could be given, reading nothing but their info.txt. */
public final class AvailableMods {
    /** A zip or a Workshop download may wrap its mod in a folder or two. */
    private static final int DEEPEST_WRAPPING = 2;

    private final FileTree tree;
    private final List<AvailableMod> found = new ArrayList<>();

    private AvailableMods(FileTree tree) {
        this.tree = tree;
    }

    /**
     * The game's modules in its own order, then the mods of some further folders, of mods/, of the Workshop and of
     * installed_mods. Of copies with one ID and version, the first is taken.
     *
     * @param further mods, or folders of them
     */
    public static List<AvailableMod> of(GameFinder finder, @Nullable Path install, List<Path> further)
            throws IOException {
        try (FileTree tree = new FileTree()) {
            List<AvailableMod> all = new ArrayList<>();
            if (install != null) {
                Path vanilla = install.resolve("data/vanilla");
                in(tree, List.of(Files.isDirectory(vanilla) ? vanilla : install)).stream()
                        .filter(AvailableMod::isVanilla)
                        .sorted(Comparator.comparing(module -> LoadOrder.rank(module.id())))
                        .forEach(all::add);
            }
            List<Path> folders = new ArrayList<>(further);
            folders.addAll(finder.foldersOfMods(install, List.of()));
            boolean hasTheGame = !all.isEmpty();
            Set<List<Object>> seen = new HashSet<>();
            for (AvailableMod mod : in(tree, folders)) {
                if (!(hasTheGame && mod.isVanilla()) && seen.add(List.of(mod.id(), mod.version()))) {
                    all.add(mod);
                }
            }
            return all;
        }
    }

    /** Every mod in the folders, or that is one of them. What cannot be read is passed over. */
    static List<AvailableMod> in(FileTree tree, List<Path> folders) {
        AvailableMods search = new AvailableMods(tree);
        for (Path folder : folders) {
            search.collect(folder, DEEPEST_WRAPPING + 1);
        }
        return search.found;
    }

    private void collect(Path folder, int depth) {
        try {
            FileEntry info = tree.child(folder, "info.txt", false);
            if (info != null) {
                read(folder, info);
            }
            // A stray info.txt in mods/ itself must not hide the mods.
            boolean holdsMods = info == null
                    || (depth > DEEPEST_WRAPPING && Folders.name(folder).equalsIgnoreCase("mods"));
            for (FileEntry entry : holdsMods && depth > 0 ? tree.list(folder) : List.<FileEntry>of()) {
                if (entry.folder() && !entry.isPassedOver()) {
                    collect(entry.path(), depth - 1);
                }
            }
        } catch (IOException unreadable) {
            // Somebody else's broken download must not stop the user's work.
        }
    }

    private void read(Path folder, FileEntry file) throws IOException {
        RawFile text = RawFile.parse(file.path(), file.name(), TextFiles.read(file.path()), false);
        Map<String, String> values = new HashMap<>();
        text.tree().tokens().forEach(token -> values.put(token.name(), String.join(":", token.arguments())));
        String id = InfoFiles.among(List.of(text)).getId().orElse("");
        if (!id.isEmpty()) {
            ModRelations relations =
                    ModRelations.of(new Mod(id, folder, Mod.Layout.MODULE, false, List.of(text), Map.of()));
            found.add(new AvailableMod(
                    id,
                    (int) relations.version(),
                    values.getOrDefault("NAME", id),
                    values.getOrDefault("DISPLAYED_VERSION", String.valueOf(relations.version())),
                    relations.conflicts(),
                    folder));
        }
    }
}
