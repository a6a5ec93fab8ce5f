package rawsmith.parser.mods.load;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.io.Folders;

/** Looks for the game and its mod folders where Steam, itch and people put them. It reads the disk on every call. */
public final class GameFinder {
    private final String home;
    private final @Nullable Map<String, String> environment;
    private final boolean windows;
    private final List<String> systemFolders;

    /** The environment is the process's own if null. */
    GameFinder(String home, @Nullable Map<String, String> environment, boolean windows, List<String> systemFolders) {
        this.home = home;
        this.environment = environment;
        this.windows = windows;
        this.systemFolders = systemFolders;
    }

    public static GameFinder onThisMachine() {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        List<String> folders =
                windows ? List.of("C:\\", "C:\\Games", "D:\\", "D:\\Games") : List.of("/opt", "/usr/share/games");
        return new GameFinder(System.getProperty("user.home", ""), null, windows, folders);
    }

    /** Whether the folder is an install of any version. */
    public static boolean isInstall(Path folder) {
        return isModern(folder) || Files.isRegularFile(folder.resolve("raw/objects/creature_standard.txt"));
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
        List<Path> candidates = new ArrayList<>();
        for (Path library : SteamLibraries.of(steamFolders())) {
            candidates.add(library.resolve("steamapps/common/Dwarf Fortress"));
        }
        List<Path> parents = new ArrayList<>();
        parents.add((windows ? appData() : variable("XDG_CONFIG_HOME", ".config")).resolve("itch/apps"));
        for (String folder : List.of("", "Games", "games", "Desktop", "Downloads", "Documents")) {
            parents.add(inHome(folder));
        }
        for (String folder : systemFolders) {
            parents.add(Path.of(folder));
        }
        for (Path parent : parents) {
            List<Path> children = Folders.listIfAble(parent);
            // Backwards, so that df_53_12 comes before df_50_09.
            for (int i = children.size() - 1; i >= 0; i--) {
                String name = Folders.name(children.get(i)).toLowerCase(Locale.ROOT);
                if (name.startsWith("df") || name.contains("dwarf")) {
                    candidates.add(children.get(i));
                    candidates.addAll(Folders.listIfAble(children.get(i)));
                }
            }
        }
        List<Path> installs = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path candidate : candidates) {
            if (isInstall(candidate) && seen.add(Folders.real(candidate))) {
                installs.add(candidate);
            }
        }
        return installs;
    }

    /** The existing folders in which the game looks for the user's mods. The install may be unknown. */
    public List<Path> modsFolders(@Nullable Path install) {
        return existing("mods", install);
    }

    /** The existing folders to which the game copies a mod on first use. */
    public List<Path> installedModsFolders(@Nullable Path install) {
        return existing("data/installed_mods", install);
    }

    /** From 52.01 the game writes to a folder of the user's unless it is portable, and reads from both. */
    private List<Path> existing(String relative, @Nullable Path install) {
        Path perUser = windows ? appData() : variable("XDG_DATA_HOME", ".local/share");
        List<Path> folders = new ArrayList<>();
        folders.add(perUser.resolve("Bay 12 Games/Dwarf Fortress").resolve(relative));
        if (install != null) {
            // The user may have chosen the vanilla modules rather than the install around them.
            Path top =
                    install.endsWith("data/vanilla") ? install.resolve("../..").normalize() : install;
            folders.add(Files.exists(top.resolve("prefs/portable.txt")) ? 0 : 1, top.resolve(relative));
        }
        for (int i = folders.size() - 1; i >= 0; i--) {
            if (!Files.isDirectory(folders.get(i))) {
                folders.remove(i);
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
        for (Path install : installs()) {
            if (isModern(install) == modern) {
                return install;
            }
        }
        return null;
    }

    private List<Path> steamFolders() {
        if (windows) {
            return List.of(
                    variable("ProgramFiles(x86)", "").resolve("Steam"),
                    variable("ProgramFiles", "").resolve("Steam"));
        }
        return List.of(
                inHome(".steam/steam"),
                variable("XDG_DATA_HOME", ".local/share").resolve("Steam"),
                inHome(".var/app/com.valvesoftware.Steam/.local/share/Steam"),
                inHome("snap/steam/common/.local/share/Steam"));
    }

    private Path appData() {
        return variable("APPDATA", "AppData/Roaming");
    }

    private Path variable(String name, String otherwiseInHome) {
        String value = environment == null ? System.getenv(name) : environment.get(name);
        return value == null || value.isEmpty() ? inHome(otherwiseInHome) : usable(value);
    }

    private Path inHome(String relative) {
        return usable(home).resolve(relative);
    }

    /** A name that the locale cannot spell leads nowhere, which is no reason to fail. */
    private static Path usable(String path) {
        try {
            return Path.of(path);
        } catch (InvalidPathException unspellable) {
            return Path.of("nowhere");
        }
    }
}
