package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.ZipArchive;

/**
 * Turns paths into a workspace. Each path is a raw file, a mod, a folder of mods, an install, a raw folder, a flat
 * folder of raws, or a zip of any of these.
 *
 * <p>A loader remembers its last load, and parses again only the files that have changed; the others are the very same
 * objects. So one way serves to refresh, and to show the mods first ({@link GameChoice#BUNDLED}) and the game later.
 */
public final class WorkspaceLoader {
    private static final String NO_RAWS = "it holds no raws, and no mod with an info.txt or an objects folder";

    private final GameFinder finder;
    private volatile Map<Path, RawFileLoad> last = Map.of();
    private volatile List<Path> chosenModsFolders = List.of();

    public WorkspaceLoader() {
        this(GameFinder.onThisMachine());
    }

    WorkspaceLoader(GameFinder finder) {
        this.finder = finder;
    }

    /** Names the folder in which required mods are sought before the usual ones, or none. */
    public void useModsFolder(@Nullable Path folder) {
        chosenModsFolders = folder == null ? List.of() : List.of(absolute(folder));
    }

    /** The top folder of the mod that holds a file, or null if none does. */
    public static @Nullable Path modHolding(Path file) throws IOException {
        try (FileTree tree = new FileTree()) {
            FoundMod site = new ModSearch(tree).holder(absolute(file), false);
            return site == null ? null : site.root;
        }
    }

    /** Whether a folder is a mod, lies in one or holds some. Loose text files do not count. */
    public static boolean leadsToMods(Path folder) {
        try (FileTree tree = new FileTree()) {
            return new ModSearch(tree)
                    .asked(absolute(folder)).stream().anyMatch(site -> site.layout != Mod.Layout.FLAT);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Loads without reporting progress. */
    public Workspace load(List<Path> paths, GameChoice game, @Nullable GameVersion version) throws IOException {
        return load(paths, game, version, LoadProgress.NONE);
    }

    /**
     * Loads the paths in the order given. An unreadable file within a mod becomes a problem, not a failure.
     *
     * @param version the version to assume, or null to work it out
     * @throws IOException if a path or the game cannot be opened or holds no raws; the message is fit for users
     * @throws java.util.concurrent.CancellationException if the progress says so, or the thread is interrupted
     */
    public Workspace load(List<Path> paths, GameChoice game, @Nullable GameVersion version, LoadProgress progress)
            throws IOException {
        return load(paths, game, version, progress, false);
    }

    /**
     * Loads the paths as one list, as for a player who ticks every mod in them. Of two mods with one ID the newer is kept,
     * and the game's modules that a mod conflicts with are left out.
     */
    public Workspace loadTogether(
            List<Path> paths, GameChoice game, @Nullable GameVersion version, LoadProgress progress)
            throws IOException {
        return load(paths, game, version, progress, true);
    }

    private Workspace load(
            List<Path> paths, GameChoice game, @Nullable GameVersion version, LoadProgress progress, boolean together)
            throws IOException {
        try (FileTree tree = new FileTree()) {
            ModSearch search = new ModSearch(tree);
            ModReader reader = new ModReader(tree, progress, last);
            Set<Path> listed = new HashSet<>();
            List<Mod> mods = readAsked(paths, search, reader, listed);
            Path folder = game instanceof GameChoice.Folder chosen ? absolute(chosen.path()) : null;
            if (game == GameChoice.FIND) {
                folder = finder.gameFor(mods, version != null ? version : GameLayer.version(mods));
            }
            if (game != GameChoice.NONE && game != GameChoice.BUNDLED && RequiredMods.anyMissing(mods)) {
                List<Path> folders = new ArrayList<>(chosenModsFolders);
                folders.addAll(finder.foldersOfMods(folder, mods));
                mods = new RequiredMods(tree, reader).addTo(mods, folders);
            }
            List<Mod> modules = folder == null ? List.of() : readGame(folder, mods, tree, reader);
            mods = GameLayer.beneath(modules, mods);
            GameVersion assumed = version != null ? version : GameLayer.version(mods);
            last = reader.readings();
            // The user has set the order of the game's modules only by naming them one by one, with no game beneath.
            Set<Path> pinned = folder == null ? listed : Set.of();
            ModGrouper grouper = new ModGrouper(LoadOrder.withModulesDeferred(mods, pinned), modules, listed, assumed);
            boolean bundled = folder == null && game != GameChoice.NONE;
            return together ? grouper.oneList(bundled) : grouper.workspace(bundled);
        }
    }

    /**
     * Loads exactly these mods in this order, as the game loads a world's list. With none of the game's modules among
     * them, the bundled list of vanilla IDs stands in.
     */
    public Workspace loadList(List<AvailableMod> list, @Nullable GameVersion version, LoadProgress progress)
            throws IOException {
        try (FileTree tree = new FileTree()) {
            List<FoundMod> sites = new ArrayList<>();
            for (AvailableMod mod : list) {
                FoundMod site = new FoundMod(absolute(mod.root()), Mod.Layout.MODULE);
                if (!mod.isVanilla()) {
                    site.asked.add(site.root);
                }
                sites.add(site);
            }
            ModReader reader = new ModReader(tree, progress, last);
            List<Mod> mods = reader.read(sites);
            last = reader.readings();
            return new Workspace(
                    mods,
                    version != null ? version : GameLayer.version(mods),
                    list.stream().noneMatch(AvailableMod::isVanilla));
        }
    }

    /** Adds to {@code listed} the root of each mod that a path stands for alone, rather than as one of a folder's. */
    private static List<Mod> readAsked(List<Path> paths, ModSearch search, ModReader reader, Set<Path> listed)
            throws IOException {
        // A mod that several paths lead to loads once, in the place of the first.
        Map<Path, FoundMod> byRoot = new HashMap<>();
        List<FoundMod> sites = new ArrayList<>();
        int[] ends = new int[paths.size()];
        boolean[] metBefore = new boolean[paths.size()];
        for (int i = 0; i < ends.length; i++) {
            for (FoundMod site : search.asked(absolute(paths.get(i)))) {
                FoundMod known = byRoot.putIfAbsent(Folders.real(site.root), site);
                if (known == null) {
                    sites.add(site);
                } else {
                    known.absorb(site);
                    metBefore[i] = true;
                }
            }
            ends[i] = sites.size();
        }
        List<Mod> read = reader.read(sites);
        List<Mod> mods = new ArrayList<>();
        for (int i = 0, start = 0; i < ends.length; start = ends[i++]) {
            List<Mod> found = inOrder(read.subList(start, ends[i]));
            if (found.isEmpty() && !metBefore[i]) {
                throw new FileFault("open", paths.get(i), NO_RAWS);
            }
            if (found.size() == 1) {
                listed.add(found.get(0).root());
            }
            mods.addAll(found);
        }
        return mods;
    }

    private static List<Mod> readGame(Path folder, List<Mod> mods, FileTree tree, ModReader reader) throws IOException {
        if (!tree.named(folder).folder()) {
            throw new FileFault("load the game from", folder, "it is not a folder");
        }
        Map<Path, Mod> alreadyRead = new HashMap<>();
        for (Mod mod : mods) {
            if (mod.layout() != Mod.Layout.FLAT) {
                alreadyRead.put(Folders.real(mod.root()), mod);
            }
        }
        List<Mod> game = new ArrayList<>();
        List<FoundMod> unread = new ArrayList<>();
        for (FoundMod site : new ModSearch(tree).within(folder)) {
            Mod mod = alreadyRead.get(Folders.real(site.root));
            if (mod == null) {
                unread.add(site);
            } else {
                // Only holds the mod's place in the order.
                game.add(new Mod(mod.id(), mod.root(), mod.layout(), true, mod.files(), Map.of()));
            }
        }
        game.addAll(reader.read(unread));
        List<Mod> found = inOrder(game);
        if (found.isEmpty()) {
            throw new FileFault("load the game from", folder, NO_RAWS);
        }
        return found;
    }

    private static List<Mod> inOrder(List<Mod> mods) {
        List<Mod> filled = new ArrayList<>();
        for (Mod mod : mods) {
            if (!mod.files().stream().allMatch(RawFile::isSettings) && !isZipOfAnother(mod, mods)) {
                filled.add(mod);
            }
        }
        return LoadOrder.sort(filled);
    }

    /** A download is often left beside the folder that it was unpacked to, and the game loads only one of the two. */
    private static boolean isZipOfAnother(Mod mod, List<Mod> mods) {
        for (Mod other : mods) {
            if (other.id().equals(mod.id()) && !other.root().equals(mod.root()) && isZipped(mod) && !isZipped(other)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isZipped(Mod mod) {
        return ZipArchive.isZip(mod.root()) || ZipArchive.holding(mod.root()) != null;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
