package rawsmith.parser.mods.load;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the search for the game needs to know of a computer. Tests describe one that does not exist.
 *
 * @param environment null for that of this process
 * @param registry null unless the system is Windows
 * @param systemFolders where games are unpacked outside the user's own folders
 */
record Machine(
        FileSystem disks,
        String home,
        @Nullable Map<String, String> environment,
        @Nullable WindowsRegistry registry,
        List<String> systemFolders) {
    private static final String SHELL_FOLDERS =
            "HKEY_CURRENT_USER\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\Shell Folders";

    static Machine current() {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        return new Machine(
                FileSystems.getDefault(),
                System.getProperty("user.home", ""),
                null,
                windows ? WindowsRegistry.ofThisMachine() : null,
                windows ? List.of("C:\\", "C:\\Games", "D:\\", "D:\\Games") : List.of("/opt", "/usr/share/games"));
    }

    boolean isWindows() {
        return registry != null;
    }

    Path inHome(String relative) {
        return path(home).resolve(relative);
    }

    Path appData() {
        return variable("APPDATA", "AppData/Roaming");
    }

    /** The folder that a variable of the environment names. */
    Path variable(String name, String otherwiseInHome) {
        String value = variable(name);
        return value.isEmpty() ? inHome(otherwiseInHome) : path(value);
    }

    /** The folder that a value in the registry names, if there is such a value. */
    List<Path> registered(String key, String name) {
        String value = registry == null ? null : registry.text(key, name);
        return value == null || value.isEmpty() ? List.of() : List.of(path(value));
    }

    /** The folders into which people unpack downloads. OneDrive moves Desktop and Documents, and may rename them. */
    List<Path> personalFolders() {
        List<Path> folders = new ArrayList<>();
        for (String folder : List.of("", "Games", "games", "Desktop", "Downloads", "Documents")) {
            folders.add(inHome(folder));
        }
        folders.addAll(registered(SHELL_FOLDERS, "Desktop"));
        folders.addAll(registered(SHELL_FOLDERS, "{374DE290-123F-4565-9164-39C4925E467B}")); // Downloads
        folders.addAll(registered(SHELL_FOLDERS, "Personal")); // Documents
        if (isWindows()) {
            Path oneDrive = variable("OneDrive", "OneDrive");
            folders.add(oneDrive.resolve("Desktop"));
            folders.add(oneDrive.resolve("Documents"));
        }
        return folders;
    }

    /** A name that this system cannot spell leads nowhere, which is no reason to fail. */
    Path path(String written) {
        try {
            return disks.getPath(written);
        } catch (InvalidPathException unspellable) {
            return disks.getPath("nowhere");
        }
    }

    private String variable(String name) {
        String value = environment == null ? System.getenv(name) : environment.get(name);
        return value == null ? "" : value;
    }
}
