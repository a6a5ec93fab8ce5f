package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.mods.load.Disks.install;
import static rawsmith.parser.mods.load.Disks.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameFinderTest {
    @TempDir
    Path home;

    @Test
    void findsSteamLibrariesThenItchThenDownloads() throws IOException {
        Path library = home.resolve("second disk");
        String written = library.toString().replace("\\", "\\\\");
        write(
                home.resolve(".local/share/Steam/steamapps/libraryfolders.vdf"),
                "\"libraryfolders\"\n{\n\t\"1\"\n\t{\n\t\t\"path\"\t\t\"" + written + "\"\n\t\t\"label\"\t\t\"\"\n");
        Path steam = install(library.resolve("steamapps/common/Dwarf Fortress"));
        Path itch = install(home.resolve(".config/itch/apps/dwarf-fortress/linux"));
        Path older = Disks.oldInstall(home.resolve("Downloads/df_47_05_linux/df_linux"));
        Path newer = install(home.resolve("Downloads/df_53_12"));
        Files.createDirectories(home.resolve("Downloads/dwarf pictures"));
        assertThat(Disks.finder(home).installs()).containsExactly(steam, itch, newer, older);
    }

    @Test
    void onWindowsItLooksInProgramFilesAndAppData() throws IOException {
        Path game = install(home.resolve("x86/Steam/steamapps/common/Dwarf Fortress"));
        Path mods = Files.createDirectories(home.resolve("roaming/Bay 12 Games/Dwarf Fortress/mods"));
        Map<String, String> environment = Map.of(
                "ProgramFiles(x86)",
                home.resolve("x86").toString(),
                "APPDATA",
                home.resolve("roaming").toString());
        GameFinder finder = new GameFinder(new Machine(
                home.getFileSystem(),
                home.toString(),
                environment,
                new WindowsRegistry(key -> new byte[0]),
                List.of()));
        assertThat(finder.installs()).containsExactly(game);
        assertThat(finder.modsFolders(game)).containsExactly(mods);
    }

    @Test
    void aPortableInstallPrefersItsOwnModsFolder() throws IOException {
        Path game = install(home.resolve("df"));
        Path own = Files.createDirectories(game.resolve("mods"));
        Path users = Files.createDirectories(home.resolve(".local/share/Bay 12 Games/Dwarf Fortress/mods"));
        assertThat(Disks.finder(home).modsFolders(game)).containsExactly(users, own);
        write(game.resolve("prefs/portable.txt"), "");
        assertThat(Disks.finder(home).modsFolders(game)).containsExactly(own, users);
    }
}
