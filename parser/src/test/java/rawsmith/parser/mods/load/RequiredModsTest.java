package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.mods.load.Disks.install;
import static rawsmith.parser.mods.load.Disks.mod;
import static rawsmith.parser.mods.load.Disks.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.TestDisk;
import rawsmith.parser.source.io.Zips;

class RequiredModsTest {
    @TempDir(factory = TestDisk.class)
    Path home;

    private Path game;
    private Path workshop;
    private Path perUser;
    private WorkspaceLoader loader;

    @BeforeEach
    void installTheGame() throws IOException {
        game = install(home.resolve(".steam/steam/" + SteamLibraries.GAME));
        workshop = home.resolve(".steam/steam/" + SteamLibraries.WORKSHOP);
        perUser = home.resolve(".local/share/Bay 12 Games/Dwarf Fortress");
        loader = new WorkspaceLoader(Disks.finder(home));
    }

    private Workspace open(String requirements) throws IOException {
        return loader.load(List.of(mod(home.resolve("work/mine"), requirements)), GameChoice.FIND, null);
    }

    private static List<String> modIds(Workspace workspace) {
        return Disks.ids(workspace).stream().filter(id -> !Mod.isVanillaId(id)).toList();
    }

    private static Mod required(Workspace workspace) {
        return workspace.mods().stream().filter(Mod::required).findFirst().orElseThrow();
    }

    @Test
    void aRequiredModIsUsedButNotReportedAndIsNotVanilla() throws IOException {
        Files.move(mod(workshop.resolve("base"), ""), workshop.resolve("2900001"));
        mod(workshop.resolve("unrelated"), "");
        Workspace workspace = open("[REQUIRES_ID_BEFORE_ME:base]");
        assertThat(modIds(workspace)).containsExactly("base", "mine");
        Mod base = required(workspace);
        assertThat(base.files()).hasSize(2).noneMatch(RawFile::reported);
        assertThat(base.game()).isTrue();
        assertThat(base.isVanilla()).isFalse();
    }

    @Test
    void everyFolderThatTheGameReadsIsSearched() throws IOException {
        mod(game.resolve("mods/a"), "");
        mod(perUser.resolve("mods/b"), "");
        mod(game.resolve("data/installed_mods/c"), "");
        mod(perUser.resolve("data/installed_mods/d"), "");
        assertThat(modIds(open("[REQUIRES_ID:a][REQUIRES_ID:b][REQUIRES_ID:c][REQUIRES_ID:d][REQUIRES_ID:absent]")))
                .containsExactly("a", "b", "c", "d", "mine");
    }

    @Test
    void requirementsAreFollowedAndEachTakesItsPlace() throws IOException {
        mod(workshop.resolve("base"), "[REQUIRES_ID_BEFORE_ME:core][REQUIRES_ID:vanilla_bodies]");
        mod(workshop.resolve("core"), "[REQUIRES_ID:base]");
        mod(workshop.resolve("patch"), "");
        mod(workshop.resolve("art"), "[REQUIRES_ID_BEFORE_ME:mine]");
        assertThat(modIds(open("[REQUIRES_ID_BEFORE_ME:base][REQUIRES_ID_AFTER_ME:patch][REQUIRES_ID:art]")))
                .containsSubsequence("core", "base", "mine", "patch")
                .containsSubsequence("mine", "art")
                .hasSize(5);
    }

    @Test
    void theNewestCopyIsTakenAndElseTheUsersOwn() throws IOException {
        Path own = mod(perUser.resolve("mods/base"), "[NUMERIC_VERSION:2]");
        mod(perUser.resolve("data/installed_mods/base"), "[NUMERIC_VERSION:2]");
        assertThat(required(open("[REQUIRES_ID:base]")).root()).isEqualTo(own);
        Path newer = mod(workshop.resolve("base"), "[NUMERIC_VERSION:3]");
        assertThat(required(open("[REQUIRES_ID:base]")).root()).isEqualTo(newer);
    }

    @Test
    void aModThatIsOpenIsNotLoadedAgain() throws IOException {
        mod(workshop.resolve("base"), "");
        List<Path> both = List.of(mod(home.resolve("base"), ""), mod(home.resolve("mine"), "[REQUIRES_ID:base]"));
        assertThat(loader.load(both, GameChoice.FIND, null).mods()).noneMatch(Mod::required);
    }

    @Test
    void theModsFolderThatTheUserChoseCounts() throws IOException {
        mod(home.resolve("elsewhere/base"), "");
        loader.useModsFolder(home.resolve("elsewhere"));
        assertThat(modIds(open("[REQUIRES_ID:base]"))).containsExactly("base", "mine");
    }

    @Test
    void nothingIsSoughtWhenTheUserWantsNoGame() throws IOException {
        mod(perUser.resolve("mods/base"), "");
        Path mine = mod(home.resolve("mine"), "[REQUIRES_ID:base]");
        assertThat(Disks.ids(loader.load(List.of(mine), GameChoice.NONE, null))).containsExactly("mine");
    }

    @Test
    void aZipIsFoundBesideABrokenOne() throws IOException {
        write(game.resolve("mods/broken.zip"), "no zip");
        Zips.write(
                game.resolve("mods/download.zip"),
                "Base/info.txt",
                "[ID:base]",
                "Base/objects/creature_a.txt",
                Disks.RAW);
        assertThat(modIds(open("[REQUIRES_ID:base]"))).containsExactly("base", "mine");
    }
}
