package rawsmith.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The grouped report, {@code --fix}, {@code --diff} and rawsmith.toml. */
class LongReportTest {
    private static final String TWICE =
            "[COLOR:MOSS][NAME:moss]\n\t[RBG:1:2:3]\n[COLOR:FERN][NAME:fern]\n\t[RBG:4:5:6]\n";

    @TempDir
    Path folder;

    private Path colors(String body) throws IOException {
        return ScratchMod.raw(folder, "descriptor_color_moss", "DESCRIPTOR_COLOR", body);
    }

    private CommandResult check(String... options) {
        return CommandResult.run(Stream.concat(Stream.of("check", folder, "--game", "none"), Stream.of(options))
                .toArray());
    }

    private String printedOn(OutputKind kind, String... options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CommandRunner(new Terminal(out, OutputStream.nullOutputStream(), kind), paths -> {})
                .run(Stream.concat(Stream.of("check", folder.toString(), "--game", "none"), Stream.of(options))
                        .toList());
        return out.toString(UTF_8);
    }

    @Test
    void aCauseIsShownOnceWithItsLineItsCureAndItsCount() throws IOException {
        Path file = colors(TWICE);

        assertThat(check("--format", "grouped").out())
                .containsOnlyOnce("error[unknown-token]")
                .contains(
                        " --> " + file + ":4:3\n"
                                + """
                        4 | [RBG:1:2:3]
                          |  ^^^
                          = fix: Change to RGB
                          = 2 places in 1 file; also descriptor_color_moss.txt:6
                        """)
                .contains("\n1 error, 0 warnings, at 2 places, in 1 file\n");
    }

    @Test
    void adviceIsOnlyCountedUnlessAskedFor() throws IOException {
        colors("[COLOR:MOSS][NAME:moss][RGB: 1:2:3]\n");

        assertThat(check("--format", "grouped").out())
                .contains("1 info not shown")
                .doesNotContain("info[");
        assertThat(check("--format", "grouped", "--info").out()).contains("info[misread-number]");
    }

    @Test
    void aScreenGetsGroupsAndAPipeGetsEveryLine() throws IOException {
        colors(TWICE);

        assertThat(printedOn(OutputKind.PIPE)).contains(":4:3: error[", ":6:3: error[");
        assertThat(printedOn(OutputKind.SCREEN)).contains("2 places").doesNotContain("\033");
        assertThat(printedOn(OutputKind.COLOR_SCREEN)).contains("\033[1;31merror[unknown-token]\033[0m");
    }

    @Test
    void colourIsLeftOutWhereItIsRefusedOrNotUnderstood() {
        assertThat(OutputKind.screen(Map.of(), false)).isEqualTo(OutputKind.COLOR_SCREEN);
        assertThat(OutputKind.screen(Map.of("NO_COLOR", "1"), false)).isEqualTo(OutputKind.SCREEN);
        assertThat(OutputKind.screen(Map.of(), true)).isEqualTo(OutputKind.SCREEN);
        assertThat(OutputKind.screen(Map.of("WT_SESSION", "a"), true)).isEqualTo(OutputKind.COLOR_SCREEN);
    }

    @Test
    void fixTakesOnlyWhatIsCertainAndKeepsEveryOtherByte() throws IOException {
        Path file = colors(
                "[COLOR:MOSS] très\r\n[NAME:moss\r\n[RBG:1:2:3]\n[COLOR:FERN]\n[NAME:[NAME:x]\n[NAME:fern   a remark");
        String before = Files.readString(file, ISO_8859_1);

        CommandResult result = check("--fix");

        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(before.replace("NAME:moss", "NAME:moss]"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("RBG").contains("unclosed-bracket");
        assertThat(result.err()).contains("mended 1 place");
    }

    @Test
    void fixLeavesWhatIsSetAside() throws IOException {
        Path file = colors("[COLOR:MOSS][RGB:1:2:3]\n[NAME:moss\n");

        check("--fix", "--ignore", "unclosed-bracket");

        assertThat(file).content().endsWith("[NAME:moss\n");
    }

    @Test
    void diffShowsTheChangeAndMakesNone() throws IOException {
        Path file = colors("[COLOR:MOSS][RGB:1:2:3]\n[NAME:moss\r\n");

        assertThat(check("--diff").out())
                .startsWith("--- ")
                .endsWith(
                        "@@ -1,4 +1,4 @@\n descriptor_color_moss\n [OBJECT:DESCRIPTOR_COLOR]\n [COLOR:MOSS][RGB:1:2:3]\n-[NAME:moss\r\n+[NAME:moss]\r\n");
        assertThat(file).content().endsWith("[NAME:moss\r\n");
    }

    @Test
    void aDiffHoldsTheFilesOwnBytesExceptOnAScreen() throws IOException {
        String head = "descriptor_color_moss\n[OBJECT:DESCRIPTOR_COLOR]\n";
        String eAcuteAndSmiley = "" + (char) 130 + (char) 1;
        Path file = colors("");
        Files.writeString(file, head + "[COLOR:MOSS]" + eAcuteAndSmiley + "\n[NAME:moss\n", ISO_8859_1);
        Path patch = folder.resolve("moss.patch");

        check("--diff", "--out", patch.toString());

        assertThat(patch).content(ISO_8859_1).contains("\n [COLOR:MOSS]" + eAcuteAndSmiley + "\n-[NAME:moss\n");
        assertThat(printedOn(OutputKind.COLOR_SCREEN, "--diff")).contains("\n [COLOR:MOSS]é☺\n");

        Files.writeString(file, (char) 0xFEFF + head + "[COLOR:MOSS\n", UTF_8);
        assertThat(check("--diff").out()).contains("@@\n " + (char) 0xFEFF + "descriptor_color_moss\n");
    }

    @Test
    void aNameWithSpacesEndsInATabAsPatchNeeds() throws IOException {
        ScratchMod.raw(folder, "descriptor_color_old moss", "DESCRIPTOR_COLOR", "[COLOR:MOSS]\n[NAME:moss\n");

        assertThat(check("--diff").out()).contains("old moss.txt\t\n+++ ", "old moss.txt\t\n@@ ");
    }

    @Test
    void theModsGameVersionHoldsUnlessAnotherIsAskedFor() throws IOException {
        ScratchMod.raw(folder, "descriptor_color_moss", "DESCRIPTOR_COLOR", "[COLOR:MOSS][NAME:moss][RGB:1:2:3]\n");
        ScratchMod.raw(folder, "inorganic_moss", "INORGANIC", "[INORGANIC:MOSS]\n[SELECT_INORGANIC:MOSS]\n");
        Files.writeString(folder.resolve("rawsmith.toml"), "game-version = \"0.47\"\n");

        assertThat(check().out()).contains("wrong-version").endsWith("in 2 files\n");
        assertThat(check("--game-version", "53").out()).doesNotContain("wrong-version");
    }
}
