package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.graphics.ArtFixture;

class ImageFileCheckTest {
    private static Raws page(String path) {
        return Raws.mod()
                .image("images/Moss.png", ImageInfo.Status.READABLE, 32, 32)
                .image("../preview.png", ImageInfo.Status.READABLE, 32, 32)
                .image("text.png", ImageInfo.Status.NOT_AN_IMAGE, 0, 0)
                .image("locked.png", ImageInfo.Status.UNREADABLE, 0, 0)
                .image("vast.png", ImageInfo.Status.TOO_LARGE, 90000, 32)
                .image("link.png", ImageInfo.Status.OUTSIDE_THE_MOD, 0, 0)
                .with("TILE_PAGE", "[TILE_PAGE:P][FILE:" + path + "][TILE_DIM:32:32][PAGE_DIM:1:1]");
    }

    private static List<String> problems(Raws raws) {
        return raws.problems(
                MissingImageCheck.CODE, BadImageCheck.CODE, WindowsOnlyPathCheck.CODE, ImageOutsideModCheck.CODE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"images/Moss.png", "./images//Moss.png", "../graphics/images/Moss.png", "../preview.png"})
    void acceptsAnyPathToAnImageInTheMod(String path) {
        assertThat(problems(page(path))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Moss.bmp | warning | Did you mean images/Moss.png?",
                "images/Mosss.png | warning | Did you mean images/Moss.png?",
                "images/moss.PNG | warning | letter case",
                "images\\Moss.png | warning | Backslashes",
                "../../Moss.png | warning | outside the mod",
                "C:\\art\\Moss.png | error | top of a disk",
                "/art/Moss.png | error | top of a disk",
                "\\\\host\\art\\Moss.png | error | network share",
                "text.png | error | not a PNG or BMP",
                "locked.png | error | cannot be read",
                "vast.png | warning | 90000x32",
                "link.png | warning | link to a file outside"
            })
    void namesWhatIsWrongWithAPath(String path, String severity, String words) {
        assertThat(problems(page(path)))
                .singleElement()
                .asString()
                .startsWith(severity)
                .contains(words);
    }

    @Test
    void mendsTheLetterCase() {
        assertThat(page("images\\moss.png").fixed(WindowsOnlyPathCheck.CODE)).contains("[FILE:images/Moss.png]");
    }

    @Test
    void checksThePalettesToo() {
        Raws raws = ArtFixture.layered("[LS_PALETTE:A][LS_PALETTE_FILE:lost.png]")
                .with("PALETTE", "[PALETTE:B][FILE:gone.png]");
        assertThat(raws.problems(MissingImageCheck.CODE)).hasSize(2);
    }
}
