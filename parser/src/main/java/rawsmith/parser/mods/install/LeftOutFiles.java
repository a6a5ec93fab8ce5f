package rawsmith.parser.mods.install;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import rawsmith.parser.mods.settings.ModSettings;

/** Tells the author's working files from those that players get. */
final class LeftOutFiles {
    private static final Set<String> NAMES = Set.of("cvs", "__macosx", "thumbs.db", "desktop.ini", "icon\r");
    private static final List<String> BACKUPS = List.of("~", ".bak", ".old", ".orig", ".rej", ".swp", ".tmp");
    private static final List<String> ART_SOURCES = List.of(
            ".aseprite",
            ".ase",
            ".psd",
            ".psb",
            ".xcf",
            ".kra",
            ".ora",
            ".pdn",
            ".pxo",
            ".pyxel",
            ".piskel",
            ".clip",
            ".sai",
            ".afphoto",
            ".blend");

    private final String id;
    private final ModSettings settings;

    LeftOutFiles(String id, ModSettings settings) {
        this.id = id.toLowerCase(Locale.ROOT);
        this.settings = settings;
    }

    /** For a path within the mod, with forward slashes, whose folders are not left out themselves. */
    boolean has(String relativePath, boolean isFolder) {
        String path = relativePath.toLowerCase(Locale.ROOT);
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (path.equals(ModIdentity.INFO)) {
            return false;
        }
        // Version control and editors keep theirs under names that start with a dot.
        if (name.startsWith(".") || NAMES.contains(name) || settings.leavesOut(relativePath)) {
            return true;
        }
        boolean earlierPack = path.equals(name) && name.startsWith(id) && name.endsWith(".zip");
        return BACKUPS.stream().anyMatch(name::endsWith)
                || (!isFolder && (earlierPack || name.equals(ModSettings.FILE_NAME)))
                || (!isFolder && ART_SOURCES.stream().anyMatch(name::endsWith));
    }
}
