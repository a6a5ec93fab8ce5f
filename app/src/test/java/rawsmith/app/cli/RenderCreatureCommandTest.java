package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.drawing.scene.PaintedMod.BLUE;
import static rawsmith.app.drawing.scene.PaintedMod.GREEN;
import static rawsmith.app.drawing.scene.PaintedMod.RED;
import static rawsmith.app.drawing.scene.PaintedMod.WHITE;
import static rawsmith.app.drawing.scene.PixelRows.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

class RenderCreatureCommandTest {
    @TempDir
    Path folder;

    private Path mod;
    private Path out;

    @BeforeEach
    void writeMod() throws IOException {
        mod = PaintedMod.write(folder.resolve("imps"));
        out = folder.resolve("out.png");
    }

    private CommandResult render(String options) {
        return CommandResult.run(Stream.concat(
                        Stream.of("render", "creature", mod, "--game", "none", "--out", out),
                        Arrays.stream(options.split(" ")))
                .toArray());
    }

    private PixelImage picture(String options) throws IOException {
        CommandResult result = render(options);
        assertThat(result.status()).as(result.err()).isZero();
        return Images.read(out);
    }

    @Test
    void drawsTheIndividualDescribed() throws IOException {
        assertThat(row(picture("--id IMP"), 0)).containsExactly(RED, RED);
        assertThat(row(picture("--id IMP --caste GREAT --scale 2"), 3)).containsExactly(GREEN, GREEN, GREEN, GREEN);
        assertThat(row(picture("--id IMP --ghost"), 0)).containsExactly(WHITE, WHITE);
        assertThat(row(picture("--id IMP --state CORPSE"), 0)).containsExactly(GREEN, GREEN, BLUE, BLUE);
    }

    @Test
    void drawsAnIndividualWhoShowsTheLayer() throws IOException {
        assertThat(row(picture("--id IMP --layer BIG"), 0)).containsExactly(GREEN, GREEN);
        assertThat(row(picture("--id IMP --layer PALE --caste GREAT"), 0)).containsExactly(WHITE, WHITE);
    }

    @Test
    void thePictureGrowsToHoldAShiftedGroup() throws IOException {
        PixelImage picture = picture("--id IMP --syn-class HOLY");
        assertThat(row(picture, 0)).containsExactly(BLUE, BLUE, 0);
        assertThat(row(picture, 3)).containsExactly(0, RED, RED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--id IPM | did you mean IMP?",
                "--id CAVE_NEWT | has no graphics",
                "--id IMP --layer BODI | did you mean BODY?",
                "--id IMP --layer BIG --caste SMALL | [CONDITION_CASTE:GREAT] does not hold when the caste is SMALL",
                "--id IMP --layer BODY --ghost | PALE comes first in its group and always wins when it is a ghost",
                "--id IMP --layer BODY --state CORPSE | is in the layer set DEFAULT",
                "--id IMP --caste QUEEN | it has SMALL, GREAT",
                "--id IMP --state PORTRAIT | it has CORPSE, DEFAULT"
            })
    void saysWhyThereIsNothingToDraw(String options, String words) {
        CommandResult result = render(options);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(words).hasLineCount(1);
        assertThat(out).doesNotExist();
    }

    @Test
    void aMissingPaletteGivesAPartialPictureAndAMissingSheetNone() throws IOException {
        Files.delete(mod.resolve("graphics/coats.png"));
        CommandResult partial = render("--id IMP --ghost");
        assertThat(partial.status()).isEqualTo(1);
        assertThat(partial.err()).contains("incomplete", "coats.png");
        assertThat(row(Images.read(out), 0)).containsExactly(RED, RED);

        Files.delete(mod.resolve(PaintedMod.ART));
        CommandResult none = render("--id IMP");
        assertThat(none.status()).isEqualTo(2);
        assertThat(none.err()).contains("art.png");
    }

    @Test
    void neverWritesOverItsOwnSheet() {
        out = mod.resolve(PaintedMod.ART);
        assertThat(render("--id IMP").status()).isEqualTo(2);
        assertThat(out).hasBinaryContent(PaintedMod.cells(RED, GREEN, BLUE, 0));
    }
}
