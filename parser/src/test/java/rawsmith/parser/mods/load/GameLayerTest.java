package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rawsmith.parser.mods.load.Disks.RAW;
import static rawsmith.parser.mods.load.Disks.ids;
import static rawsmith.parser.mods.load.Disks.install;
import static rawsmith.parser.mods.load.Disks.mod;
import static rawsmith.parser.mods.load.Disks.names;
import static rawsmith.parser.mods.load.Disks.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.TestDisk;

class GameLayerTest {
    @TempDir(factory = TestDisk.class)
    Path home;

    private Workspace load(Path path, GameChoice game) throws IOException {
        return new WorkspaceLoader(Disks.finder(home)).load(List.of(path), game, null);
    }

    @Test
    void theGameLoadsFirstUnreportedAndSetsTheVersion() throws IOException {
        Path game = install(home.resolve("x"));
        mod(game.resolve("data/installed_mods/copy"), "");
        Workspace workspace = load(mod(home.resolve("m"), ""), new GameChoice.Folder(game));
        assertThat(ids(workspace)).containsExactly("vanilla_materials", "vanilla_bodies", "vanilla_creatures", "m");
        assertThat(workspace.reportedFileCount()).isEqualTo(2);
        assertThat(workspace.version()).isEqualTo(GameVersion.V52);
        assertThat(workspace.usesBundledIds()).isFalse();
    }

    @Test
    void bundledIdsStandInUntilAnInstallIsFound() throws IOException {
        Path mod = mod(home.resolve("m"), "");
        assertThat(load(mod, GameChoice.FIND).usesBundledIds()).isTrue();
        assertThat(load(mod, GameChoice.NONE).usesBundledIds()).isFalse();
        install(home.resolve("Games/df_52_03_linux"));
        assertThat(load(mod, GameChoice.FIND).mods()).hasSize(4);
        assertThat(load(mod, GameChoice.BUNDLED).mods()).hasSize(1);
    }

    @Test
    void aModInsideAnInstallGetsThatInstall() throws IOException {
        Path mod = mod(install(home.resolve("hidden/away")).resolve("mods/m"), "");
        assertThat(load(mod, GameChoice.FIND).mods()).hasSize(4);
    }

    @Test
    void aPartOfTheGameOrACopyOfOneTakesItsPlace() throws IOException {
        Path game = install(home.resolve("x"));
        for (Path module :
                List.of(game.resolve("data/vanilla/vanilla_bodies"), mod(home.resolve("vanilla_bodies"), ""))) {
            Workspace workspace = load(module, new GameChoice.Folder(game));
            assertThat(workspace.mods()).extracting(Mod::game).containsExactly(true, false, true);
            assertThat(workspace.mods().get(1).root()).isEqualTo(module);
        }
        assertThat(load(game, GameChoice.FIND).mods()).hasSize(3).noneMatch(Mod::game);
    }

    @Test
    void anOldModOverwritesTheFilesOfAnOldGameAndIgnoresANewOne() throws IOException {
        install(home.resolve("df_52"));
        Path mod = home.resolve("m/raw");
        write(mod.resolve("objects/creature_standard.txt"), RAW);
        assertThat(load(mod, GameChoice.FIND).usesBundledIds()).isTrue();

        Path old = Disks.oldInstall(home.resolve("df_47"));
        Workspace workspace = load(mod, GameChoice.FIND);
        assertThat(workspace.version()).isEqualTo(GameVersion.V47);
        assertThat(names(workspace.mods().get(0))).containsExactly("objects/creature_other.txt");
        assertThat(load(old.resolve("raw"), new GameChoice.Folder(old)).mods()).hasSize(1);
    }

    @Test
    void aGameFolderWithoutRawsIsRefused() throws IOException {
        Path mod = mod(home.resolve("m"), "");
        Path empty = write(home.resolve("empty/notes.txt"), "").getParent();
        assertThatThrownBy(() -> load(mod, new GameChoice.Folder(empty)))
                .hasMessageStartingWith("Cannot load the game");
    }

    @Test
    void aModuleOfTheGameThatAModConflictsWithIsLeftOut() throws IOException {
        Path mod = mod(home.resolve("m"), "[CONFLICTS_WITH_ID:vanilla_bodies]");
        assertThat(ids(load(mod, new GameChoice.Folder(install(home.resolve("x"))))))
                .containsExactly("vanilla_materials", "vanilla_creatures", "m");
    }

    @Test
    void rawsInTheOlderFolderOfANewModAreFoundSoThatTheyCanBeReported() throws IOException {
        Disks.write(home.resolve("m/info.txt"), "[ID:m]");
        Disks.write(home.resolve("m/raw/objects/creature_m.txt"), Disks.RAW);
        assertThat(load(home.resolve("m"), GameChoice.NONE).reportedFileCount()).isEqualTo(2);
    }
}
