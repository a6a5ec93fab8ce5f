package rawsmith.parser.mods.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.io.Folders;

/** Looks for the game and its mod folders where Steam, itch and people put them. It reads the disk on every call. */
public final class GameFinder {
    private static final String PER_USER = "Bay 12 Games/Dwarf Fortress";

    private final Machine machine;

    GameFinder(Machine machine) {
        this.machine = machine;
    }

    public static GameFinder onThisMachine() {
        return new GameFinder(Machine.current());
    }

    /** Whether the folder is an install of any version. */
    public static boolean isInstall(Path folder) {
        return isModern(folder) || Files.exists(folder.resolve("raw/objects/creature_standard.txt"));
    }

    private static boolean isModern(Path install) {
        return holdsVanilla(install.resolve("data/vanilla"));
    }

    private static boolean holdsVanilla(Path folder) {
        return Files.isDirectory(folder.resolve("vanilla_creatures"))
                && Files.isDirectory(folder.resolve("vanilla_bodies"))
                && Files.isDirectory(folder.resolve("vanilla_materials"));
    }

    /** The installs found, the likeliest first: Steam's, itch's, then classic downloads. */
    public List<Path> installs() {
        List<Path> installs = new ArrayList<>(steamInstalls());
        installs.addAll(otherInstalls());
        return distinctFolders(installs);
    }

    private List<Path> steamInstalls() {
        List<Path> installs = new ArrayList<>();
        for (Path library : SteamLibraries.on(machine)) {
            addIfInstall(library.resolve(SteamLibraries.GAME), installs);
        }
        return installs;
    }

    private List<Path> otherInstalls() {
        Path itch = machine.isWindows() ? machine.appData() : machine.variable("XDG_CONFIG_HOME", ".config");
        List<Path> parents = new ArrayList<>(List.of(itch.resolve("itch/apps")));
        parents.addAll(machine.personalFolders());
        for (String folder : machine.systemFolders()) {
            parents.add(machine.path(folder));
        }
        List<Path> installs = new ArrayList<>();
        for (Path parent : distinctFolders(parents)) {
            List<Path> children = Folders.listIfAble(parent);
            // Backwards, so that df_53_12 comes before df_50_09.
            for (int i = children.size() - 1; i >= 0; i--) {
                String name = Folders.name(children.get(i)).toLowerCase(Locale.ROOT);
                if (name.startsWith("df") || name.contains("dwarf")) {
                    addIfInstall(children.get(i), installs);
                    for (Path wrapped : Folders.listIfAble(children.get(i))) {
                        addIfInstall(wrapped, installs);
                    }
                }
            }
        }
        return installs;
    }

    private static void addIfInstall(Path candidate, List<Path> installs) {
        if (isInstall(candidate)) {
            installs.add(candidate);
        }
    }

    /** The existing folders in which the game looks for the user's mods. The install may be unknown. */
    public List<Path> modsFolders(@Nullable Path install) {
        return existing(dataFolders(install), "mods");
    }

    /** The existing folders to which the game copies a mod on first use. */
    public List<Path> installedModsFolders(@Nullable Path install) {
        return existing(dataFolders(install), "data/installed_mods");
    }

    /** The existing folders to which Steam downloads mods from the Workshop. */
    public List<Path> workshopFolders(@Nullable Path install) {
        return existing(librariesAround(install), SteamLibraries.WORKSHOP);
    }

    /**
     * The existing folders that may hold prefs/, mods/ and data/, in the order in which the game reads them. From 52.01
     * it writes to a folder of the user's, unless either place has prefs/portable.txt, and it reads from both.
     */
    public List<Path> dataFolders(@Nullable Path install) {
        // The user may have chosen the vanilla modules rather than the install around them.
        Path top = install != null && install.endsWith("data/vanilla")
                ? install.resolve("../..").normalize()
                : install;
        boolean old = top != null && isInstall(top) && !isModern(top);
        List<Path> folders = existing(old ? List.of() : appDataFolders(top), PER_USER);
        if (top != null) {
            boolean portable = isPortable(top) || (!folders.isEmpty() && isPortable(folders.get(0)));
            folders.add(portable ? 0 : folders.size(), top);
        }
        return distinctFolders(folders);
    }

    private static boolean isPortable(Path folder) {
        return Files.exists(folder.resolve("prefs/portable.txt"));
    }

    /** On Linux the Windows game runs under Proton, which gives it an AppData of its own. */
    private List<Path> appDataFolders(@Nullable Path install) {
        if (machine.isWindows()) {
            return List.of(machine.appData());
        }
        List<Path> folders = existing(librariesAround(install), SteamLibraries.PROTON_APP_DATA);
        boolean underProton = install != null
                && Files.exists(install.resolve("Dwarf Fortress.exe"))
                && !Files.exists(install.resolve("dwarfort"));
        folders.add(underProton ? folders.size() : 0, machine.variable("XDG_DATA_HOME", ".local/share"));
        return folders;
    }

    /** The install's own library first. */
    private List<Path> librariesAround(@Nullable Path install) {
        List<Path> libraries = new ArrayList<>(SteamLibraries.on(machine));
        Path own = install == null ? null : SteamLibraries.holding(install);
        if (own != null) {
            libraries.add(0, own);
        }
        return libraries;
    }

    /** Where a mod that these require may be, the user's own copy first. One from the Workshop has others beside it. */
    List<Path> foldersOfMods(@Nullable Path install, List<Mod> mods) {
        List<Path> folders = modsFolders(install);
        folders.addAll(workshopFolders(install));
        for (Mod mod : mods) {
            Path library = SteamLibraries.holding(mod.root());
            if (library != null) {
                folders.add(library.resolve(SteamLibraries.WORKSHOP));
            }
        }
        folders.addAll(installedModsFolders(install));
        return distinctFolders(folders);
    }

    private static List<Path> existing(List<Path> parents, String relative) {
        List<Path> folders = new ArrayList<>();
        for (Path parent : parents) {
            folders.add(parent.resolve(relative));
        }
        return distinctFolders(folders);
    }

    /** Those that exist, each once however it is spelt or linked. */
    private static List<Path> distinctFolders(List<Path> candidates) {
        List<Path> folders = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path candidate : candidates) {
            if (Files.isDirectory(candidate) && seen.add(Folders.real(candidate))) {
                folders.add(candidate);
            }
        }
        return folders;
    }

    /** The game for these mods: the one they lie in, else the first found of the right generation. */
    @Nullable
    Path gameFor(List<Mod> mods, GameVersion version) {
        boolean modern = version != GameVersion.V47;
        for (Mod mod : mods) {
            Path parent = mod.root().getParent();
            if (parent != null && LoadOrder.isVanillaModule(mod) && holdsVanilla(parent)) {
                return parent;
            }
            for (Path above = parent; above != null; above = above.getParent()) {
                // A raw folder with a vanilla file may be just a mod, so an old install must have its data too.
                if (modern ? isModern(above) : isInstall(above) && Files.isDirectory(above.resolve("data/speech"))) {
                    return above;
                }
            }
        }
        Path fromSteam = firstOfGeneration(steamInstalls(), modern);
        return fromSteam != null ? fromSteam : firstOfGeneration(otherInstalls(), modern);
    }

    private static @Nullable Path firstOfGeneration(List<Path> installs, boolean modern) {
        for (Path install : installs) {
            if (isModern(install) == modern) {
                return install;
            }
        }
        return null;
    }
}
