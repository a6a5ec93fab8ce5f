package rawsmith.parser.objects.scaffold.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.scaffold.ScaffoldException;

class LayerSetCopyTest {
    private final ArtTrial before = ArtTrial.of(ArtTrial.gameAndMod());

    private static ArtChange fromElf(ArtTrial trial, String creature, ImageBytes images) throws ScaffoldException {
        LayerSetCopy copy = new LayerSetCopy(
                trial.sprites(), LayerSetCopy.sources(trial.sprites()).get("ELF"));
        List<Page> body = copy.pages().stream()
                .filter(LayerSetCopy.UsedPage::showsBody)
                .map(LayerSetCopy.UsedPage::page)
                .toList();
        return copy.change(trial.mod(), creature, body, images);
    }

    @Test
    void theBodyGetsAPageOfItsOwnAndTheClothesStayShared() throws ScaffoldException {
        ArtChange change = fromElf(before, "PIXIE", ArtTrial.IMAGES);

        ArtTrial after = before.after(change);
        assertThat(change.summary())
                .isEqualTo("PIXIE will get 1 layer set with 3 layers, and 1 new tile page to repaint.");
        assertThat(after.text("tile_page_mine.txt"))
                .endsWith(
                        "[TILE_PAGE:PIXIE_BODY]\n\t[FILE:images/pixie_body.png]\n\t[TILE_DIM:32:32]\n\t[PAGE_DIM:8:4]\n");
        assertThat(after.text("graphics_pixie.txt"))
                .contains(
                        "[CREATURE_GRAPHICS:PIXIE]",
                        "[LAYER:BODY:PIXIE_BODY:0:0]",
                        "150:PIXIE_BODY:2:0]",
                        "[LAYER:CAP:CLOTHES:0:0]")
                .doesNotContain("ELF");
        assertThat(after.faults()).isEmpty();
        assertThat(change.notes())
                .containsExactly("1 layer asks for a colour that its HEAD HAIR never has (it has PINK).");
        assertThatThrownBy(() -> fromElf(after, "PIXIE", ArtTrial.IMAGES))
                .hasMessageContaining("already has a DEFAULT layer set");
    }

    @Test
    void listsTheConditionsThatDoNotFitTheNewBody() throws ScaffoldException {
        assertThat(fromElf(before, "SLIME", ArtTrial.IMAGES).notes())
                .containsExactly(
                        "1 layer asks for the caste FEMALE, which SLIME lacks.",
                        "1 layer asks for the caste MALE, which SLIME lacks.",
                        "2 layers ask for the body part BY_CATEGORY:HEAD, which SLIME lacks.");
    }

    @Test
    void saysWhichImagesCouldNotBeCopied() throws ScaffoldException {
        ArtChange change = fromElf(before, "PIXIE", file -> {
            throw new IOException("gone");
        });

        assertThat(change.notes())
                .anyMatch(note -> note.contains("ELF_BODY could not be read"))
                .anyMatch(note -> note.contains("elf/skins.png"));
        assertThat(before.after(change).text("graphics_pixie.txt")).contains("[LAYER:BODY:ELF_BODY:0:0]");
    }
}
