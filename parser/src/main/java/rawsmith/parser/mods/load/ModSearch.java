package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.MisnamedInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Mod.Layout;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;

/** Works out which mods a path stands for, from the names of files and folders alone. */
final class ModSearch {
    private static final int DEEPEST_MOD = 4;

    /** The names of folders that hold copies: those of the Lazy Newb Pack and the game, and people's backups. */
    private static final Pattern STORE = Pattern.compile(
            "LNP|baselines?|saves?|installed_mods|(.*[\\W_])?(backups?|bak)([\\W_\\d]*)|backups?[\\W_].*|raws?[\\W_]+(old|orig|original|copy)",
            Pattern.CASE_INSENSITIVE);

    private final FileTree tree;
    /** What the present search could not open. */
    private final List<FileFault> unreadable = new ArrayList<>();

    ModSearch(FileTree tree) {
        this.tree = tree;
    }

    /** The mods at a path that the user wants checked. */
    List<FoundMod> asked(Path path) throws IOException {
        FileEntry entry = tree.named(path);
        FoundMod holder = entry.folder() && layoutOf(path) != null ? null : holder(path, entry.folder());
        if (holder == null && entry.folder()) {
            List<FoundMod> sites = within(path);
            for (FoundMod site : sites) {
                site.asked.add(site.root);
            }
            return sites;
        }
        FoundMod site = holder != null ? holder : new FoundMod(Objects.requireNonNull(path.getParent()), Layout.FLAT);
        site.asked.add(path);
        if (!entry.folder()) {
            site.named.add(entry);
        }
        return List.of(site);
    }

    /** The mods in a folder: itself, those of the install that it is, or those below it and its own loose raws. */
    List<FoundMod> within(Path folder) throws IOException {
        List<FoundMod> sites = new ArrayList<>();
        unreadable.clear();
        if (!collect(folder, DEEPEST_MOD, new HashSet<>(), sites)) {
            dropStoredCopies(folder, sites);
            FoundMod loose = new FoundMod(folder, Layout.FLAT);
            loose.unreadable.addAll(unreadable);
            sites.add(loose);
        }
        return sites;
    }

    /** Beside a game's live raws, what a launcher or a player has put by is not in use. */
    private static void dropStoredCopies(Path folder, List<FoundMod> sites) {
        Predicate<FoundMod> stored = site -> isStored(folder.relativize(site.root));
        if (sites.stream().anyMatch(site -> isOfAGame(site.root) && !stored.test(site))) {
            sites.removeIf(stored);
        }
    }

    private static boolean isOfAGame(Path root) {
        return Folders.name(root).equalsIgnoreCase("raw") || Mod.isVanillaId(Folders.name(root));
    }

    private static boolean isStored(Path relative) {
        for (Path name : relative) {
            if (STORE.matcher(name.toString()).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the folder itself was a mod or an install. */
    private boolean collect(Path folder, int depth, Set<Path> seen, List<FoundMod> sites) throws IOException {
        if (!seen.add(Folders.real(folder))) {
            return true;
        }
        Layout layout = layoutOf(folder);
        if (layout != null) {
            sites.add(new FoundMod(folder, layout));
            return true;
        }
        Path own = rawsOfInstall(folder);
        if (own != null) {
            collect(own, 1, seen, sites);
            return true;
        }
        for (FileEntry entry : tree.list(folder)) {
            if (entry.folder() && depth > 0 && !entry.isPassedOver() && canList(entry, depth)) {
                collect(entry.path(), depth - 1, seen, sites);
            }
        }
        return false;
    }

    /** A broken zip or a closed folder beside the mods must be reported; one deep in other things need not be. */
    private boolean canList(FileEntry folder, int depth) throws IOException {
        try {
            tree.list(folder.path());
            return true;
        } catch (FileFault fault) {
            if (depth == DEEPEST_MOD && !folder.isNamed("lost+found")) {
                unreadable.add(fault);
            }
            return false;
        }
    }

    /** An install's other folders hold saves and copies of mods, which do not load together. */
    private @Nullable Path rawsOfInstall(Path folder) throws IOException {
        FileEntry data = tree.child(folder, "data", true);
        FileEntry vanilla = data == null ? null : tree.child(data.path(), "vanilla", true);
        if (vanilla != null) {
            return vanilla.path();
        }
        FileEntry raw = data == null ? null : tree.child(folder, "raw", true);
        return raw != null && layoutOf(raw.path()) != null ? raw.path() : null;
    }

    /** The mod whose objects/, graphics/ or sound/ holds the path, or whose top folder holds the file. */
    @Nullable
    FoundMod holder(Path path, boolean isFolder) throws IOException {
        Path below = path;
        for (Path above = path.getParent(); above != null; above = above.getParent()) {
            boolean inRawsFolder = ModFiles.isRawsFolder(Folders.name(below));
            if (inRawsFolder || (!isFolder && below.equals(path))) {
                Layout layout = layoutIfListable(above);
                boolean adjacent = below.equals(path) || below.equals(path.getParent());
                boolean marked = layout != null && tree.child(above, "info.txt", false) != null;
                // Without info.txt the sign is weak: a folder far above may be called "graphics" by chance.
                if (layout != null && (marked || (inRawsFolder && (adjacent || layout == Layout.MODULE)))) {
                    return new FoundMod(above, layout);
                }
            }
            below = above;
        }
        return null;
    }

    private @Nullable Layout layoutIfListable(Path folder) {
        try {
            return layoutOf(folder);
        } catch (IOException closed) {
            return null;
        }
    }

    /** Null if the folder is not itself a mod. */
    private @Nullable Layout layoutOf(Path folder) throws IOException {
        if (tree.child(folder, "info.txt", false) != null) {
            return Layout.MODULE;
        }
        FileEntry objects = tree.child(folder, "objects", true);
        FileEntry graphics = tree.child(folder, "graphics", true);
        if (!holds(objects, "") && !holds(graphics, "graphics_") && !holds(graphics, "tile_page_")) {
            return null;
        }
        boolean modern = holds(graphics, "tile_page_") || holds(graphics, "palette_") || holds(objects, "text_");
        for (FileEntry entry : tree.list(folder)) {
            modern |= !entry.folder() && MisnamedInfo.is(entry.name());
        }
        return modern && !Folders.name(folder).equalsIgnoreCase("raw") ? Layout.MODULE : Layout.RAW_FOLDER;
    }

    private boolean holds(@Nullable FileEntry folder, String prefix) throws IOException {
        for (FileEntry entry : folder == null ? List.<FileEntry>of() : tree.list(folder.path())) {
            if (entry.isFileEnding(".txt") && entry.name().startsWith(prefix) && !entry.isNamed("info.txt")) {
                return true;
            }
        }
        return false;
    }
}
