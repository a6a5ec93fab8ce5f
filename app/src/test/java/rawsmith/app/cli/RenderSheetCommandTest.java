package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.drawing.scene.PixelRows.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

class RenderSheetCommandTest {
    private static final int RED = 0xFFFF0000;
    private static final int WHITE = 0xFFFFFFFF;
    private static final int MAGENTA = 0xFFFF00FF;

    @TempDir
    Path folder;

    private Path sheet;
    private Path out;

    @BeforeEach
    void writeSheet() throws IOException {
        sheet = Files.write(
                folder.resolve("sheet.png"), Images.toPng(PixelImage.wrap(4, 1, new int[] {RED, 0, WHITE, MAGENTA})));
        out = folder.resolve("out.png");
    }

    @Test
    void writesTheTileTurnedAndEnlarged() throws IOException {
        assertThat(render("--tile-size 2x1 --tile 0 --transform rotate-90-left --scale 2")
                        .status())
                .isZero();
        PixelImage drawn = Images.read(out);
        assertThat(List.of(drawn.width(), drawn.height())).containsExactly(2, 4);
        assertThat(row(drawn, 0)).containsExactly(0, 0);
        assertThat(row(drawn, 3)).containsExactly(RED, RED);
    }

    @Test
    void coloursAGlyphFromAColorsFile() throws IOException {
        Path colors = Files.writeString(folder.resolve("colors.txt"), "[BLUE_R:1]\r\n[BLUE_G:2]\r\n[BLUE_B:3]\r\n");
        render("--tile-size 2x1 --tile 1 --color 4:1:1", "--colors", colors);
        assertThat(row(Images.read(out), 0)).containsExactly(0xFFFF7111, 0xFF010203);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            --tile-size 2x1 --tile 2                  | there is no tile 2: a 4x1 image holds tiles 0 to 1 of 2x1
            --tile-size 8x8 --tile 0                  | holds no whole tile of 8x8
            --tile-size 0x1 --tile 0                  | --tile-size takes a width and a height
            --tile-size 2x1 --tile 0 --color 7:0      | --color takes two colours
            --tile-size 2x1 --tile 0 --transform left | --transform takes one of none, flip-horizontal
            --tile-size 2x1 --tile 0 --scale 9000     | the limit is 16384 a side
            """)
    void refusesInOneLineAndWritesNothing(String options, String reason) {
        CommandResult result = render(options);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(reason).hasLineCount(1);
        assertThat(out).doesNotExist();
    }

    @Test
    void neverWritesOverTheSheet() throws IOException {
        byte[] before = Files.readAllBytes(sheet);
        out = sheet;
        assertThat(render("--tile-size 2x1 --tile 0").err()).contains("--out would overwrite");
        assertThat(sheet).hasBinaryContent(before);
    }

    private CommandResult render(String options, Object... more) {
        List<Object> words = new ArrayList<>(List.of("render", "sheet", sheet, "--out", out));
        words.addAll(List.of(options.split(" ")));
        words.addAll(List.of(more));
        return CommandResult.run(words.toArray());
    }
}
