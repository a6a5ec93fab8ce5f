package rawsmith.parser.mods.install;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.load.GameFinder;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.Folders;

/** Where one install of the game keeps mods and writes its log. */
public final class GameFolders {
    /** From 52.01 the game writes to a folder of the user's instead of its own. */
    private static final int FIRST_WITH_USER_FOLDER = 5201;

    private final Path install;
    private final List<Path> dataFolders;
    private final List<Path> workshopFolders;

    /** The first of the data folders is the one that the game writes to. */
    GameFolders(Path install, List<Path> dataFolders, List<Path> workshopFolders) {
        this.install = install;
        this.dataFolders = dataFolders;
        this.workshopFolders = workshopFolders;
    }

    /** Those of the install beneath the mods; null if there is none, or only its raws, or it is older than 50. */
    public static @Nullable GameFolders beneath(Workspace workspace) {
        return beneath(workspace, GameFinder.onThisMachine());
    }

    public static @Nullable GameFolders beneath(Workspace workspace, GameFinder finder) {
        Path install = null;
        int release = 0;
        for (Mod mod : workspace.mods()) {
            Path parent = mod.root().getParent();
            RawFile info = mod.info();
            if (mod.game() && info != null && parent != null && parent.endsWith("data/vanilla")) {
                install = parent.resolve("../..").normalize();
                release = Math.max(release, ModIdentity.of(info.tree()).version());
            }
        }
        if (install == null) {
            return null;
        }
        List<Path> data = release >= FIRST_WITH_USER_FOLDER ? finder.dataFolders(install) : List.of(install);
        return new GameFolders(install, data, finder.workshopFolders(install));
    }

    public Path install() {
        return install;
    }

    /** The existing folders to which the game copies a mod on first use, in the order in which it reads them. */
    public List<Path> installedModsFolders() {
        return existing("data/installed_mods");
    }

    /** Where the game may write errorlog.txt. */
    public List<Path> errorLogs() {
        return dataFolders.stream().map(each -> each.resolve("errorlog.txt")).toList();
    }

    /** The game's copies of a mod, of any version, by their folders. */
    public Map<Path, ModIdentity> installedVersions(String id) {
        return modsIn(installedModsFolders(), id);
    }

    /** The copies of a mod that the game offers for a new world. */
    Map<Path, ModIdentity> offered(String id) {
        List<Path> folders = new ArrayList<>(modsFolders());
        folders.addAll(workshopFolders);
        return modsIn(folders, id);
    }

    /** The copies of a mod that were staged for the Workshop, under whatever name. */
    Map<Path, ModIdentity> staged(String id) {
        return modsIn(existing("mods/mod_upload"), id);
    }

    List<Path> modsFolders() {
        return existing("mods");
    }

    /** A path such as mods/moss: where it is already, or else where the game would write it. */
    Path place(String relative) {
        for (Path folder : dataFolders) {
            Path place = folder.resolve(relative);
            if (Files.exists(place, LinkOption.NOFOLLOW_LINKS) || FolderSwap.wasCutShort(place)) {
                return place;
            }
        }
        return written(relative);
    }

    /** A path in the folder that the game writes to. It need not exist. */
    Path written(String relative) {
        return dataFolders.get(0).resolve(relative);
    }

    private List<Path> existing(String relative) {
        return dataFolders.stream()
                .map(each -> each.resolve(relative))
                .filter(Files::isDirectory)
                .toList();
    }

    private static Map<Path, ModIdentity> modsIn(List<Path> folders, String id) {
        Map<Path, ModIdentity> found = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (Path child : Folders.listIfAble(folder)) {
                ModIdentity identity = ModIdentity.readIfAble(child);
                if (identity != null && identity.id().equals(id)) {
                    found.put(child, identity);
                }
            }
        }
        return found;
    }
}
