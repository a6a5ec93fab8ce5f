package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.install.ModInstaller;
import rawsmith.parser.mods.install.ReplacedCopies;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

class GameFoldersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"5203, false, true", "5203, true, false", "5113, false, false"})
    void aModGoesWhereThatReleaseOfTheGameWrites(int release, boolean portable, boolean perUser) throws IOException {
        Path install = Disks.install(folder.resolve("df"));
        Disks.mod(install.resolve("data/vanilla/vanilla_bodies"), "[NUMERIC_VERSION:" + release + "]");
        Path user = Files.createDirectories(folder.resolve(".local/share/Bay 12 Games/Dwarf Fortress"));
        if (portable) {
            Disks.write(install.resolve("prefs/portable.txt"), "");
        }
        Workspace workspace = new WorkspaceLoader()
                .load(List.of(Disks.mod(folder.resolve("moss"), "")), new GameChoice.Folder(install), null);
        Mod moss = workspace.mods().get(workspace.mods().size() - 1);

        GameFolders game = GameFolders.beneath(workspace, Disks.finder(folder));
        ModInstaller.install(ShippedMod.of(moss), game, new ReplacedCopies(folder.resolve("data")));

        assertThat((perUser ? user : install).resolve("mods/moss/info.txt")).exists();
        assertThat((perUser ? install : user).resolve("mods")).doesNotExist();
    }
}
