package rawsmith.app.features.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.project.FileKinds;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

/**
 * One row of the mod tree, with the rows beneath it.
 *
 * @param path null for the rows that hold the game's modules and the required mods
 */
record TreeEntry(Kind kind, String name, @Nullable Path path, List<TreeEntry> children) {
    enum Kind {
        GAME,
        MOD,
        FOLDER,
        RAW,
        IMAGE
    }

    /** The user's mods in load order, and the game beneath them. */
    static List<TreeEntry> of(Workspace workspace) {
        List<TreeEntry> top = new ArrayList<>();
        List<TreeEntry> game = new ArrayList<>();
        List<TreeEntry> required = new ArrayList<>();
        workspace.mods().forEach(mod -> (mod.required() ? required : mod.game() ? game : top).add(of(mod)));
        if (!required.isEmpty()) {
            top.add(new TreeEntry(Kind.GAME, "Required mods (read-only)", null, required));
        }
        if (!game.isEmpty()) {
            top.add(new TreeEntry(Kind.GAME, "Vanilla " + workspace.version() + " (read-only)", null, game));
        }
        return top;
    }

    boolean isFile() {
        return kind == Kind.RAW || kind == Kind.IMAGE;
    }

    private static TreeEntry of(Mod mod) {
        Map<Path, Kind> files = new HashMap<>();
        mod.files().forEach(file -> files.put(file.path(), Kind.RAW));
        mod.images().values().stream()
                .map(ImageInfo::path)
                .filter(FileKinds::isImage)
                .forEach(image -> files.put(image, Kind.IMAGE));
        files.keySet().removeIf(file -> !file.startsWith(mod.root()) || file.equals(mod.root()));
        Path name = mod.root().getFileName();
        // A Workshop download's folder is named by a number.
        return new TreeEntry(
                Kind.MOD,
                name == null || mod.required() ? mod.id() : name.toString(),
                mod.root(),
                below(mod.root(), files));
    }

    /** Folders first, and each kind by name. */
    private static List<TreeEntry> below(Path folder, Map<Path, Kind> files) {
        Map<Path, Map<Path, Kind>> byChild = new HashMap<>();
        files.forEach((file, kind) -> byChild.computeIfAbsent(
                        folder.resolve(file.getName(folder.getNameCount())), child -> new HashMap<>())
                .put(file, kind));
        List<TreeEntry> entries = new ArrayList<>();
        byChild.forEach((child, held) -> {
            Kind kind = held.getOrDefault(child, Kind.FOLDER);
            entries.add(new TreeEntry(
                    kind,
                    String.valueOf(child.getFileName()),
                    child,
                    kind == Kind.FOLDER ? below(child, held) : List.of()));
        });
        entries.sort(
                Comparator.comparing(TreeEntry::isFile).thenComparing(TreeEntry::name, String.CASE_INSENSITIVE_ORDER));
        return entries;
    }

    /** Without the files whose names lack one of the words, in lower case, and the folders that leaves empty. */
    Optional<TreeEntry> filtered(List<String> words) {
        String plain = name.toLowerCase(Locale.ROOT);
        List<TreeEntry> kept = children.stream()
                .flatMap(child -> child.filtered(words).stream())
                .toList();
        boolean stays = isFile() ? words.stream().allMatch(plain::contains) : !kept.isEmpty();
        return stays ? Optional.of(new TreeEntry(kind, name, path, kept)) : Optional.empty();
    }
}
