package rawsmith.parser.mods.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rawsmith.parser.mods.install.MadeUpGame.files;
import static rawsmith.parser.mods.install.MadeUpGame.mod;
import static rawsmith.parser.mods.install.MadeUpGame.shipped;
import static rawsmith.parser.mods.install.MadeUpGame.write;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModInstallerTest {
    @TempDir
    Path folder;

    private MadeUpGame game;
    private Path offered;
    private Path installed;

    @BeforeEach
    void layOut() throws IOException {
        game = new MadeUpGame(folder);
        offered = game.install.resolve("mods/moss");
        installed = game.install.resolve("data/installed_mods/moss (2)");
    }

    @Test
    void workingFilesStayBehind() throws IOException {
        write(game.source.resolve("readme.md"), "");
        write(game.source.resolve("extras/other.zip"), "");
        Map<String, String> wanted = files(game.source);
        for (String name : List.of(
                ".git/HEAD",
                ".gitignore",
                "graphics/a.PSD",
                "graphics/a.png~",
                "objects/a.txt.bak",
                "moss-1.zip",
                "graphics/Thumbs.db",
                "Notes/plan.txt",
                "graphics/wip_a.png")) {
            write(game.source.resolve(name), "");
        }
        write(game.source.resolve("rawsmith.toml"), "leave-out = ['notes', 'wip_*', 'info.txt']");

        game.install(game.source);

        assertThat(files(offered)).isEqualTo(wanted);
        assertThat(installed).doesNotExist();
    }

    @Test
    void anUnchangedModReplacesNothing() throws IOException {
        game.install(game.source);
        assertThat(game.install(game.source).done()).containsExactly(offered + " is up to date.");
        assertThat(game.keptCopies()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"info.txt, [ID:ferns], holds the mod", "notes.txt, mine, no info.txt"})
    void aFolderThatIsNoCopyIsRefused(String file, String text, String reason) throws IOException {
        write(offered.resolve(file), text);
        mod(installed, "moss", 2, "old");
        assertRefused(game.source, reason);
    }

    @Test
    void aWorkingCopyIsRefused() throws IOException {
        write(mod(offered, "moss", 2, "old").resolve(".git/HEAD"), "");
        assertRefused(game.source, "working copy");
    }

    @Test
    void aModWithinItsOwnTargetIsRefused() throws IOException {
        mod(offered, "moss", 1, "old");
        assertRefused(mod(offered.resolve("next"), "moss", 2, "new"), "within the other");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", ".", "../..", "mod_upload", "NUL", "moss."})
    void anIdThatIsNoFoldersNameIsRefused(String id) throws IOException {
        assertRefused(mod(game.source, id, 1, "new"), "cannot be the name");
    }

    @ParameterizedTest
    @CsvSource({"moss, 1", "ferns, 2"})
    void anInstalledFolderThatHoldsSomethingElseIsLeftAlone(String id, int version) throws IOException {
        Map<String, String> before = files(mod(installed, id, version, "old"));
        assertThat(game.install(game.source).cautions())
                .singleElement()
                .asString()
                .contains("left alone");
        assertThat(files(installed)).isEqualTo(before);
    }

    @Test
    void aModInModsStaysAndItsInstalledCopyIsRefreshed() throws IOException {
        Path own = mod(game.install.resolve("mods/My Moss"), "moss", 2, "new");
        mod(installed, "moss", 2, "old");
        assertThat(game.install(own).cautions()).isEmpty();
        assertThat(offered).doesNotExist();
        assertThat(files(installed)).isEqualTo(files(own));
    }

    @Test
    void anInstalledCopyThatIsBeingEditedKeepsItsWorkingFiles() throws IOException {
        Path art = write(mod(installed, "moss", 2, "new").resolve("art.psd"), "");
        game.install(installed);
        assertThat(art).exists();
        assertThat(files(offered)).isEqualTo(files(game.source));
    }

    @Test
    void anotherCopyThatTheGameMayPreferIsNamed() throws IOException {
        Path subscribed = mod(folder.resolve("workshop/29"), "moss", 2, "old");
        mod(game.install.resolve("mods/older"), "moss", 1, "old");
        assertThat(game.install(game.source).cautions())
                .singleElement()
                .asString()
                .startsWith(subscribed + " has");
    }

    @Test
    void aPackedModInstallsAsItsFolderWould() throws IOException {
        write(game.source.resolve("graphics/élan.png"), "\u00ff\0");
        Map<String, String> wanted = files(game.source);
        Path zip = game.source.resolve("release.zip");
        ModZip.write(shipped(game.source), zip);
        ModZip.write(shipped(game.source), zip);

        game.install(zip);

        assertThat(files(offered)).isEqualTo(wanted);
        assertThatThrownBy(() -> ModZip.write(shipped(zip), zip)).hasMessageContaining("the mod itself is in it");
        assertThatThrownBy(() -> ModZip.write(shipped(zip), game.source.resolve("info.txt")))
                .hasMessageContaining("must end in .zip");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreNeverReplacedOrEmptied() throws IOException {
        Files.createDirectories(offered.getParent());
        Files.createSymbolicLink(offered, game.source);
        assertThat(game.install(game.source).done()).singleElement().asString().contains("already lies in");

        Path other = mod(folder.resolve("other"), "moss", 3, "other");
        assertRefused(other, "it is a link");

        Files.delete(offered);
        Files.createSymbolicLink(mod(offered, "moss", 1, "old").resolve("art"), game.source);
        assertRefused(other, "art is a link");
        assertThat(files(game.source)).hasSize(3);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linkedArtIsCopiedAndALoopIsNot() throws IOException {
        Files.createSymbolicLink(
                game.source.resolve("graphics/shared"),
                write(folder.resolve("art/a.png"), "a").getParent());
        Files.createSymbolicLink(game.source.resolve("graphics/up"), game.source.getParent());
        game.install(game.source);
        assertThat(files(offered)).hasSize(4).containsEntry("graphics/shared/a.png", "a");
    }

    @Test
    void theFirstAndTheLatestCopiesAreKept() throws IOException {
        mod(offered, "moss", 2, "mine");
        for (int run = 0; run < 9; run++) {
            write(game.source.resolve("run"), "" + run);
            game.install(game.source);
        }
        assertThat(game.keptCopies())
                .extracting(copy -> copy.getOrDefault("run", "mine"))
                .containsExactlyInAnyOrder("mine", "3", "4", "5", "6", "7");

        write(game.source.resolve("run"), "last");
        ModInstaller.install(shipped(game.source), game.folders, new ReplacedCopies(game.data, 200, new CopySteps()));
        assertThat(game.keptCopies())
                .extracting(copy -> copy.getOrDefault("run", "mine"))
                .containsExactlyInAnyOrder("mine", "8");
    }

    @Test
    void itWorksWithWindowsPaths() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            MadeUpGame there = new MadeUpGame(windows.getPath("C:\\Users\\Urist"));
            Path copy = mod(there.install.resolve("data/installed_mods/MOSS (2)"), "moss", 2, "old");
            Map<String, String> old = files(copy);

            there.install(there.source);

            assertThat(List.of(files(copy), files(there.install.resolve("mods/moss"))))
                    .containsOnly(files(there.source));
            assertThat(there.keptCopies()).containsExactly(old);
        }
    }

    private void assertRefused(Path mod, String reason) throws IOException {
        Map<String, String> before = files(game.install);
        assertThatThrownBy(() -> game.install(mod))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(reason);
        assertThat(files(game.install)).isEqualTo(before);
    }
}
