package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.workspace.ImageInfo;

class PageSizeCheckTest {
    private static Raws page(String sizes) {
        return Raws.mod()
                .image("a.png", ImageInfo.Status.READABLE, 64, 32)
                .with("TILE_PAGE", "[TILE_PAGE:P]\n\t[FILE:a.png]\n\t" + sizes + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[TILE_DIM:32:32][PAGE_DIM:2:1]",
                "[TILE_DIM:8:16][PAGE_DIM_PIXELS:64:32]",
                "[TILE_DIM:21:32][PAGE_DIM:3:1]",
                "[TILE_DIM:0:32][PAGE_DIM:2:1]"
            })
    void isQuietWhenTheCutterGivesTheDeclaredCellsOrAnotherCheckSpeaks(String sizes) {
        assertThat(page(sizes).problems(PageSizeCheck.CODE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[PAGE_DIM_PIXELS:96:32] | not 96x32 | [PAGE_DIM_PIXELS:64:32]",
                "[PAGE_DIM:2:2] | these cells make 64x64 | [PAGE_DIM:2:1]",
                "[PAGE_DIM:64:32] | counts cells | [PAGE_DIM:2:1]"
            })
    void mendsASizeThatDiffersFromTheImage(String size, String words, String mended) {
        Raws raws = page("[TILE_DIM:32:32]" + size);
        assertThat(raws.problems(PageSizeCheck.CODE))
                .singleElement()
                .asString()
                .startsWith("warning")
                .contains(words);
        assertThat(raws.fixed(PageSizeCheck.CODE)).endsWith(mended + "\n");
    }

    @Test
    void addsAMissingSizeOnItsOwnLine() {
        assertThat(page("[TILE_DIM:16:16]").fixed(PageSizeCheck.CODE))
                .endsWith("\t[TILE_DIM:16:16]\n\t[PAGE_DIM:4:2]\n");
    }

    @Test
    void warnsOfCellsThatDoNotDivideTheImageAndOfTheOrder() {
        assertThat(page("[PAGE_DIM_PIXELS:64:32][TILE_DIM:24:32]").problems(PageSizeCheck.CODE))
                .satisfiesExactly(
                        first -> assertThat(first).contains("Move it below TILE_DIM"),
                        second -> assertThat(second).contains("«24:32»", "does not divide"));
    }
}
