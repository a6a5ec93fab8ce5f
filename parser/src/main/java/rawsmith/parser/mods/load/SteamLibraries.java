package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.source.io.TextFiles;

/** The folders in which Steam keeps games: its own, and those in its libraryfolders.vdf. */
final class SteamLibraries {
    private SteamLibraries() {}

    static List<Path> of(List<Path> steamFolders) {
        List<Path> libraries = new ArrayList<>();
        for (Path steam : steamFolders) {
            libraries.add(steam);
            Path list = steam.resolve("steamapps/libraryfolders.vdf");
            try {
                if (Files.isRegularFile(list)) {
                    addListed(new String(TextFiles.readBytes(list), StandardCharsets.UTF_8), libraries);
                }
            } catch (IOException | InvalidPathException unusable) {
                // The user can still choose the game by hand.
            }
        }
        return libraries;
    }

    /** Lines are {@code "path" "D:\\Games"}; older versions of Steam have a number for the key. */
    private static void addListed(String text, List<Path> libraries) {
        for (String line : text.split("\n", -1)) {
            String[] parts = line.split("\"", -1);
            if (parts.length == 5 && (parts[3].startsWith("/") || parts[3].startsWith(":\\", 1))) {
                libraries.add(Path.of(parts[3].replace("\\\\", "\\")));
            }
        }
    }
}
