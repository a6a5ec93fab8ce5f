package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.mods.load.Disks.install;
import static rawsmith.parser.mods.load.Disks.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.io.TestDisk;

class GameFinderTest {
    @TempDir(factory = TestDisk.class)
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
    void aPortableInstallPrefersItsOwnModsFolder() throws IOException {
        Path game = install(home.resolve("df"));
        Path own = Files.createDirectories(game.resolve("mods"));
        Path users = Files.createDirectories(home.resolve(".local/share/Bay 12 Games/Dwarf Fortress/mods"));
        assertThat(Disks.finder(home).modsFolders(game)).containsExactly(users, own);
        write(game.resolve("prefs/portable.txt"), "");
        assertThat(Disks.finder(home).modsFolders(game)).containsExactly(own, users);
        Files.move(game.resolve("prefs"), users.resolveSibling("prefs"));
        assertThat(Disks.finder(home).modsFolders(game)).containsExactly(own, users);
    }

    @Test
    void theWindowsGameOnLinuxKeepsItsModsInProtonsFolder() throws IOException {
        Path library = home.resolve("library");
        Path game = install(library.resolve("steamapps/common/Dwarf Fortress"));
        Path linux = Files.createDirectories(home.resolve(".local/share/Bay 12 Games/Dwarf Fortress/mods"));
        Path proton = Files.createDirectories(
                library.resolve(
                        "steamapps/compatdata/975370/pfx/drive_c/users/steamuser/AppData/Roaming/Bay 12 Games/Dwarf Fortress/mods"));
        assertThat(Disks.finder(home).modsFolders(game)).containsExactly(linux, proton);
        write(game.resolve("Dwarf Fortress.exe"), "");
        assertThat(Disks.finder(home).modsFolders(game)).containsExactly(proton, linux);
    }

    @Test
    void thePreferencesOfTheUserCountWithoutAModsFolderButNotForTheOldGame() throws IOException {
        Path users = home.resolve(".local/share/Bay 12 Games/Dwarf Fortress");
        write(users.resolve("prefs/colors.txt"), "");
        Path game = install(home.resolve("df"));
        Path old = Disks.oldInstall(home.resolve("df47"));
        assertThat(Disks.finder(home).dataFolders(game)).containsExactly(users, game);
        assertThat(Disks.finder(home).dataFolders(old)).containsExactly(old);
    }
}
