package rawsmith.parser.mods.load;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.mods.load.Disks.install;
import static rawsmith.parser.mods.load.Disks.write;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import rawsmith.parser.source.io.TestDisk;

/** Finds the game on a made-up Windows machine, whose registry is the text that reg.exe would export. */
class WindowsMachineTest {
    private static final String STEAM_KEY = "[HKEY_CURRENT_USER\\Software\\Valve\\Steam";
    private static final String SHELL_FOLDERS =
            "HKEY_CURRENT_USER\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\Shell Folders";
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "ProgramFiles(x86)", "C:\\Program Files (x86)",
            "APPDATA", "C:\\Users\\Urist\\AppData\\Roaming",
            "OneDrive", "C:\\Users\\Urist\\OneDrive - Guild");

    @AutoClose
    private final FileSystem disks = TestDisk.windows();

    private GameFinder finder(WindowsRegistry.Exporter registry) {
        return new GameFinder(
                new Machine(disks, "C:\\Users\\Urist", ENVIRONMENT, new WindowsRegistry(registry), List.of("D:\\")));
    }

    private GameFinder withRegistry(String... lines) {
        String text = "\ufeffWindows Registry Editor Version 5.00\r\n\r\n" + String.join("\r\n", lines) + "\r\n";
        return finder(key -> text.getBytes(UTF_16LE));
    }

    private Path steamGameIn(String library) throws IOException {
        return install(disks.getPath(library, "steamapps\\common\\Dwarf Fortress"));
    }

    @Test
    void steamIsWhereTheRegistrySays() throws IOException {
        Path game = steamGameIn("E:\\Игры\\Steam");
        steamGameIn("E:\\Other");
        GameFinder finder = withRegistry(
                STEAM_KEY + "\\Apps]",
                "\"SteamPath\"=\"e:/other\"",
                STEAM_KEY + "]",
                "\"Rate\"=dword:00000001",
                "\"SteamPath\"=\"e:/Игры/steam\"");
        assertThat(finder.installs()).map(Path::toRealPath).containsExactly(game);
    }

    @Test
    void withoutTheRegistryTheUsualPlacesServe() throws IOException {
        Path game = steamGameIn("C:\\Program Files (x86)\\Steam");
        Path mods = Files.createDirectories(
                disks.getPath(ENVIRONMENT.get("APPDATA"), "Bay 12 Games\\Dwarf Fortress\\mods"));
        GameFinder finder = finder(key -> {
            throw new IOException("Registry editing has been disabled by your administrator");
        });
        assertThat(finder.installs()).containsExactly(game);
        assertThat(finder.modsFolders(game)).containsExactly(mods);
    }

    @Test
    void librariesLieOnOtherDrivesAndOnTheNetwork() throws IOException {
        write(
                disks.getPath("C:\\Program Files (x86)\\Steam\\steamapps\\libraryfolders.vdf"),
                """
                "path" "Z:\\\\Unplugged"
                "label" "what? <no path>"
                "path" "\\\\\\\\nas\\\\games\\\\Steam"
                "2" "D:\\\\SteamLibrary"
                """);
        Path shared = steamGameIn("\\\\nas\\games\\Steam");
        Path second = steamGameIn("D:\\SteamLibrary");
        Path workshop =
                Files.createDirectories(disks.getPath("D:\\SteamLibrary\\steamapps\\workshop\\content\\975370"));
        assertThat(withRegistry().installs()).containsExactly(shared, second);
        assertThat(withRegistry().workshopFolders(shared)).containsExactly(workshop);
    }

    @Test
    void aDocumentsFolderIsFollowedWhereItWasMoved() throws IOException {
        Path renamed = install(disks.getPath("E:\\OneDrive\\Dokumente\\DF_53_12"));
        Path usual = install(disks.getPath(ENVIRONMENT.get("OneDrive"), "Documents\\Dwarf Fortress"));
        assertThat(withRegistry().installs()).containsExactly(usual);
        assertThat(withRegistry("[" + SHELL_FOLDERS + "]", "\"Personal\"=\"E:\\\\OneDrive\\\\Dokumente\"")
                        .installs())
                .containsExactly(renamed, usual);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void theRealRegistryNamesTheDocumentsFolder() {
        assertThat(Machine.current().registered(SHELL_FOLDERS, "Personal"))
                .singleElement()
                .matches(Path::isAbsolute);
    }
}
