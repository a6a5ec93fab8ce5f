package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The two commands, and the checks that only they and {@code check} make. */
class InstallAndPackTest {
    @TempDir
    Path folder;

    private Path game;
    private Path mod;
    private String formerHome;

    @BeforeEach
    void layOut() throws IOException {
        formerHome = System.setProperty("rawsmith.home", folder.resolve("home").toString());
        game = folder.resolve("df");
        mod(game.resolve("data/vanilla/vanilla_descriptors"), "vanilla_descriptors", 5113, "[COLOR:RED]");
        mod = mod(folder.resolve("moss"), "moss", 3, "[COLOR:MOSS][NAME:moss][RGB:1:2:3]");
    }

    @AfterEach
    void restoreHome() {
        System.setProperty("rawsmith.home", Objects.requireNonNullElse(formerHome, ""));
    }

    @Test
    void checkWarnsOfAStaleCopyUntilItIsRefreshed() throws IOException {
        mod(game.resolve("data/installed_mods/moss (3)"), "moss", 3, "");
        Files.writeString(mod.resolve("rawsmith.toml"), "leave-out = ['*_draft.txt']");
        ScratchMod.raw(mod.resolve("objects"), "descriptor_color_draft", "DESCRIPTOR_COLOR", "[COLOR:A][NAEM]");
        assertThat(run("check").out())
                .contains("info.txt:2:1: warning[stale-copy]", "objects/descriptor_color_moss.txt.");
        assertThat(run("check", "--ignore", "stale-copy").out()).doesNotContain("stale-copy");

        CommandResult installed = run("install");

        assertThat(installed.status()).as(installed.out()).isZero();
        assertThat(installed.out())
                .contains("Refreshed", "descriptor_color_draft.txt", "is kept in " + folder.resolve("home"));
        assertThat(run("check").out()).doesNotContain("stale-copy");
    }

    @Test
    void errorsStopAllThreeUnlessForced() throws IOException {
        mod(mod, "moss", 3, "[COLOR:MOSS][NAEM:moss]");
        Path zip = folder.resolve("moss.zip");
        for (CommandResult result : List.of(run("install"), run("pack", "--workshop"), run("pack", "--out", zip))) {
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.out()).contains("NAEM");
            assertThat(result.err()).contains("nothing was written", "--force");
        }
        assertThat(CommandResult.run("install", mod.resolve("info.txt"), "--game", game)
                        .status())
                .isEqualTo(1);
        assertThat(game.resolve("mods")).doesNotExist();
        assertThat(zip).doesNotExist();

        assertThat(run("install", "--force").status()).isZero();
        assertThat(game.resolve("mods/moss/info.txt")).exists();
    }

    @Test
    void anEarlierPackIsLeftOutWhateverItsName() throws IOException {
        run("pack", "--out", Files.createDirectory(mod.resolve("dist")).resolve("release.zip"));
        Files.writeString(mod.resolve("extras.zip"), "no pack");

        assertThat(run("install").out()).contains("dist/release.zip");

        assertThat(game.resolve("mods/moss/dist/release.zip")).doesNotExist();
        assertThat(game.resolve("mods/moss/extras.zip")).exists();
    }

    @Test
    void diffOfTwoFilesLeavesOutWhatTheirNeighboursDo() throws IOException {
        Path other = mod(folder.resolve("new"), "moss", 4, "[COLOR:MOSS][NAME:peat][RGB:1:2:3]");
        ScratchMod.raw(game.resolve("data/vanilla/vanilla_descriptors/objects"), "item_toy", "ITEM", "[ITEM_TOY:TOP]");
        Path patch = ScratchMod.raw(other.resolve("objects"), "item_moss", "ITEM", "[SELECT_ITEM:TOP][HARD_MAT]");
        Path none = ScratchMod.raw(mod.resolve("objects"), "item_moss", "ITEM", "");
        String colors = "objects/descriptor_color_moss.txt";

        assertThat(CommandResult.run("diff", mod.resolve(colors), other.resolve(colors), "--game", game)
                        .out())
                .contains("COLOR:MOSS")
                .doesNotContain("TOP");
        assertThat(CommandResult.run("diff", none, patch, "--game", game).out())
                .contains("TOP")
                .doesNotContain("COLOR:MOSS");
    }

    @Test
    void whatCannotBeDoneIsStatusTwo() throws IOException {
        mod(folder.resolve("two/a"), "a", 1, "");
        mod(folder.resolve("two/b"), "b", 1, "");
        Path loose = ScratchMod.raw(folder.resolve("loose"), "creature_a", "CREATURE", "");
        Map.of(
                        "either --out", run("pack"),
                        "no install", CommandResult.run("install", mod, "--game", "none"),
                        "holds 2 mods", CommandResult.run("install", folder.resolve("two"), "--game", game),
                        "no info.txt", CommandResult.run("install", loose, "--game", game),
                        "does not exist", run("pack", "--out", folder.resolve("absent/moss.zip")))
                .forEach((reason, result) -> {
                    assertThat(result.status()).as(reason).isEqualTo(2);
                    assertThat(result.err()).contains(reason);
                });
    }

    @Test
    void packingWarnsOfIdsThatACompatibleInstalledVersionHas() throws IOException {
        Path installed = game.resolve("data/installed_mods");
        mod(installed.resolve("moss (1)"), "moss", 1, "[COLOR:ANCIENT]");
        mod(installed.resolve("moss (2)"), "moss", 2, "[COLOR:MOSS][COLOR:LICHEN][COLOR:RED]");
        ScratchMod.raw(installed.resolve("moss (2)/graphics"), "tile_page_a", "TILE_PAGE", "[TILE_PAGE:A]");
        mod(installed.resolve("moss (4)"), "moss", 4, "[COLOR:LATER]");
        mod(installed.resolve("ferns (2)"), "ferns", 2, "[COLOR:FERN]");

        CommandResult result = run("pack", "--out", folder.resolve("moss.zip"));

        assertThat(result.status()).isZero();
        assertThat(result.out().lines().filter(line -> line.contains("warning[dropped-id]")))
                .singleElement()
                .asString()
                .contains("COLOR:LICHEN is in the installed version 2");
    }

    @Test
    void anImageThatIsNamedButLeftOutIsAWarning() throws IOException {
        ScratchMod.raw(mod.resolve("graphics"), "tile_page_a", "TILE_PAGE", "[TILE_PAGE:A][FILE:Drafts/a.png]");
        Files.writeString(Files.createDirectory(mod.resolve("graphics/drafts")).resolve("a.png"), "");
        assertThat(run("install", "--force").out()).doesNotContain("left-out-file");
        Files.writeString(mod.resolve("rawsmith.toml"), "leave-out = ['drafts']");
        assertThat(run("install", "--force").out()).contains("warning[left-out-file]");
    }

    static Stream<Arguments> workshopLimits() {
        String title = "[STEAM_TITLE:Moss]\n";
        return Stream.of(
                Arguments.of(title, 0, 0, "warning[workshop-limit]: There is no preview.png"),
                Arguments.of("", 9, 1, "needs a title"),
                Arguments.of("[STEAM_FILE_ID:18446744073709551615]", 9, 0, "Staged"),
                Arguments.of("[STEAM_FILE_ID:18446744073709551616]", 9, 1, "must be the number"),
                Arguments.of(title + "[STEAM_DESCRIPTION:" + "a".repeat(8000) + "]", 999_999, 0, "Staged"),
                Arguments.of(title + "[STEAM_DESCRIPTION:" + "é".repeat(4001) + "]", 9, 1, "8002 bytes"),
                Arguments.of(title + "[STEAM_DESCRIPTION:so [b]bold[/b]]", 9, 1, "cannot hold brackets"),
                Arguments.of(title + "[STEAM_DESCRIPTION:one\ntwo]", 9, 0, "line breaks"),
                Arguments.of("[STEAM_DESCRIPTION:unclosed\n" + title, 9, 0, "Staged"),
                Arguments.of(title + "[STEAM_TAG:" + "a".repeat(254) + "]", 9, 0, "Staged"),
                Arguments.of(title + "[STEAM_TAG:" + "a".repeat(255) + "]", 9, 1, "255 characters"),
                Arguments.of(title, 1 << 20, 1, "under 1 MB"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("workshopLimits")
    void theWorkshopsLimitsAreChecked(String info, int previewBytes, int status, String said) throws IOException {
        Files.writeString(mod.resolve("info.txt"), info, StandardOpenOption.APPEND);
        if (previewBytes > 0) {
            Files.write(mod.resolve("preview.PNG"), new byte[previewBytes]);
        }

        CommandResult result = run("pack", "--workshop");

        assertThat(result.out()).contains(said);
        assertThat(result.status()).isEqualTo(status);
        assertThat(Files.exists(game.resolve("mods/mod_upload/moss"))).isEqualTo(status == 0);
    }

    private CommandResult run(String command, Object... options) {
        return CommandResult.run(Stream.concat(Stream.of(command, mod, "--game", game), Stream.of(options))
                .toArray());
    }

    private static Path mod(Path root, String id, int version, String colours) throws IOException {
        ScratchMod.raw(root.resolve("objects"), "descriptor_color_" + id, "DESCRIPTOR_COLOR", colours);
        Files.writeString(
                root.resolve("info.txt"),
                "[ID:%s]\n[NUMERIC_VERSION:%d]\n[EARLIEST_COMPATIBLE_NUMERIC_VERSION:%d]\n[NAME:A]\n"
                        .formatted(id, version, Math.min(2, version)));
        return root;
    }

    @Test
    void conflictsTellsOfAZipThatItCouldNotRead() throws IOException {
        Path mods = mod(folder.resolve("mods/fern"), "fern", 1, "").getParent();
        Files.writeString(mods.resolve("broken.zip"), "no zip");

        assertThat(CommandResult.run("conflicts", mods, "--game", game).out()).contains("broken.zip was not compared");
    }
}
