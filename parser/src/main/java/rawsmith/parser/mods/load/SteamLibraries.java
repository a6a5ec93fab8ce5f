package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;

/** The folders in which Steam keeps games: its own, and those in its libraryfolders.vdf. */
final class SteamLibraries {
    private static final String APP_ID = "975370";

    // Places within a library.
    static final String GAME = "steamapps/common/Dwarf Fortress";
    static final String WORKSHOP = "steamapps/workshop/content/" + APP_ID;
    static final String PROTON_APP_DATA =
            "steamapps/compatdata/" + APP_ID + "/pfx/drive_c/users/steamuser/AppData/Roaming";

    private SteamLibraries() {}

    static List<Path> on(Machine machine) {
        Set<Path> libraries = new LinkedHashSet<>();
        for (Path steam : steamFolders(machine)) {
            libraries.add(steam);
            libraries.addAll(listedIn(steam.resolve("steamapps/libraryfolders.vdf"), machine));
            libraries.addAll(listedIn(steam.resolve("config/libraryfolders.vdf"), machine));
        }
        return List.copyOf(libraries);
    }

    /** The library that a path lies in, known to Steam or not. */
    static @Nullable Path holding(Path path) {
        for (Path above = path; above != null; above = above.getParent()) {
            if (Folders.name(above).equalsIgnoreCase("steamapps")) {
                return above.getParent();
            }
        }
        return null;
    }

    private static List<Path> steamFolders(Machine machine) {
        if (!machine.isWindows()) {
            return List.of(
                    machine.inHome(".steam/steam"),
                    machine.variable("XDG_DATA_HOME", ".local/share").resolve("Steam"),
                    machine.inHome(".var/app/com.valvesoftware.Steam/.local/share/Steam"),
                    machine.inHome("snap/steam/common/.local/share/Steam"));
        }
        List<Path> folders =
                new ArrayList<>(machine.registered("HKEY_CURRENT_USER\\Software\\Valve\\Steam", "SteamPath"));
        folders.add(machine.variable("ProgramFiles(x86)", "").resolve("Steam"));
        folders.add(machine.variable("ProgramFiles", "").resolve("Steam"));
        return folders;
    }

    /** Lines are {@code "path" "D:\\Games"}; older versions of Steam have a number for the key. */
    private static List<Path> listedIn(Path list, Machine machine) {
        List<Path> libraries = new ArrayList<>();
        try {
            for (String line : new String(TextFiles.readBytes(list), StandardCharsets.UTF_8).split("\n", -1)) {
                String[] parts = line.split("\"", -1);
                Path library = parts.length == 5 ? machine.path(parts[3].replace("\\\\", "\\")) : null;
                if (library != null && library.isAbsolute()) {
                    libraries.add(library);
                }
            }
        } catch (IOException absent) {
            // The user can still choose the game by hand.
        }
        return libraries;
    }
}
