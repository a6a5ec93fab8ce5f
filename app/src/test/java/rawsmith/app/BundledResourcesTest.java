package rawsmith.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.app.cli.Terminal;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.render.image.ImageException;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

class BundledResourcesTest {
    private static final Path RESOURCES = AppCorpus.PROJECT.resolve("resources");
    private static final Path SAMPLE = RESOURCES.resolve("sample-mod");

    @Test
    void theSampleModHasNoProblemWithoutTheGame() throws IOException {
        assertThat(problems(GameChoice.BUNDLED)).isEmpty();
    }

    @Test
    void theSampleModHasNoProblemWithTheGame() throws IOException {
        assertThat(problems(new GameChoice.Folder(AppCorpus.path("vanilla-52.03"))))
                .isEmpty();
    }

    @Test
    void theIndexListsEveryFileOfTheSampleMod() throws IOException {
        try (Stream<Path> files = Files.walk(SAMPLE)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> SAMPLE.relativize(file).toString().replace(File.separatorChar, '/')))
                    .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RESOURCES.resolve("sample-mod.index")));
        }
    }

    @Test
    void everyRehearsedCommandCanBeCarriedOut(@TempDir Path scratch) throws IOException {
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());

        assertThat(ClassListTraining.commands(ClassListTraining.unpackSample(scratch)))
                .allSatisfy(command -> assertThat(Main.run(command, silent)).isLessThan(2));
    }

    @Test
    void everyGlyphButTheThreeBlanksLooksLikeNoOther() throws ImageException {
        PixelImage sheet = Images.read(RESOURCES.resolve("cp437.png"));
        int width = sheet.width() / 16;
        int height = sheet.height() / 16;
        Map<List<Integer>, List<Integer>> codesByLook = new HashMap<>();
        for (int code = 0; code < 256; code++) {
            List<Integer> look = new ArrayList<>();
            for (int i = 0; i < width * height; i++) {
                look.add(sheet.argb(code % 16 * width + i % width, code / 16 * height + i / width));
            }
            codesByLook.computeIfAbsent(look, unused -> new ArrayList<>()).add(code);
        }

        assertThat(codesByLook.values()).filteredOn(codes -> codes.size() > 1).containsExactly(List.of(0, 32, 255));
    }

    private static List<Problem> problems(GameChoice game) throws IOException {
        return Analysis.of(new WorkspaceLoader().load(List.of(SAMPLE), game, null))
                .problems();
    }
}
