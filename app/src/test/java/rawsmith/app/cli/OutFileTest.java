package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.app.drawing.scene.PaintedMod;

class OutFileTest {
    @TempDir
    Path folder;

    private Path mod;

    @BeforeEach
    void writeTheMod() throws IOException {
        mod = Files.createDirectory(folder.resolve("imp"));
        PaintedMod.write(mod);
        Files.writeString(mod.resolve("info.txt"), "[ID:imp]");
    }

    @Test
    void noCommandWritesOverTheZipThatItReads() throws IOException {
        Path zip = zipped();
        assertSpares(zip, "export", zip, "--game", "none");
        assertSpares(zip, "render", "creature", zip, "--game", "none", "--id", "IMP");
        assertSpares(zip, "render", "sheet", zip.resolve(PaintedMod.ART), "--tile-size", "1x1", "--tile", "0");
    }

    @Test
    void infoTxtIsAnInputToo() throws IOException {
        assertSpares(mod.resolve("info.txt"), "export", mod, "--game", "none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "sarif"})
    void checkWritesWhatItWouldHavePrinted(String format) throws IOException {
        ScratchMod.raw(mod.resolve("objects"), "creature_elan", "CREATURE", "[CREATURE:ELAN][FLIÉR]");
        Path report = folder.resolve("report");
        CommandResult printed = CommandResult.run("check", mod, "--game", "none", "--format", format);

        assertThat(CommandResult.run("check", mod, "--game", "none", "--format", format, "--out", report))
                .isEqualTo(new CommandResult(1, "", ""));
        assertThat(Files.readString(report)).isEqualTo(printed.out()).contains("FLIÉR");
        assertThat(CommandResult.run("check", mod, "--game", "none", "--format", format, "--out", "-"))
                .isEqualTo(printed);
    }

    @Test
    void checkSparesAllThatItReads() throws IOException {
        Path script = Files.createDirectory(mod.resolve("scripts")).resolve("init.lua");
        Files.writeString(script, "-- nothing yet");
        for (Path input : List.of(mod.resolve("info.txt"), mod.resolve(PaintedMod.ART), script)) {
            assertSpares(input, "check", mod, "--game", "none");
        }
        Path zip = zipped();
        assertSpares(zip, "check", zip, "--game", "none");
    }

    @Test
    void aDashExportsToStandardOutput() throws IOException {
        Path file = folder.resolve("imp.json");
        CommandResult.run("export", mod, "--game", "none", "--out", file);
        assertThat(CommandResult.run("export", mod, "--game", "none", "--out", "-"))
                .isEqualTo(new CommandResult(0, Files.readString(file), ""));
        assertThat(Path.of("-")).doesNotExist();
    }

    @Test
    void aDashIsRefusedForAPicture() {
        CommandResult result =
                CommandResult.run("render", "creature", mod, "--game", "none", "--id", "IMP", "--out", "-");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("standard output");
        assertThat(Path.of("-")).doesNotExist();
    }

    private static void assertSpares(Path out, Object... command) throws IOException {
        byte[] before = Files.readAllBytes(out);
        CommandResult result = CommandResult.run(
                Stream.concat(Stream.of(command), Stream.of("--out", out)).toArray());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("--out would overwrite " + out);
        assertThat(out).hasBinaryContent(before);
    }

    private Path zipped() throws IOException {
        Path zip = folder.resolve("imp.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> tree = Files.walk(mod)) {
            List<Path> files = tree.filter(Files::isRegularFile).toList();
            for (Path file : files) {
                out.putNextEntry(new ZipEntry(mod.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
        return zip;
    }
}
