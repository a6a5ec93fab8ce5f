package rawsmith.render.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import rawsmith.render.Pictures;

class SheetTest {
    @Test
    void countsWholeTilesFromTheTopLeft() {
        Sheet sheet = new Sheet(Pictures.noise(53, 40, 0), 10, 12);
        assertThat(sheet.tileCount()).isEqualTo(15);
        assertThat(sheet.tile(7)).isEqualTo(Sprite.of(sheet.image(), 20, 12, 10, 12));
        assertThatIllegalArgumentException().isThrownBy(() -> sheet.tile(15));
        assertThat(sheet.contains(3, 1, 2, 2)).isTrue();
        assertThat(sheet.contains(3, 1, Integer.MAX_VALUE, 1)).isFalse();
    }

    @Test
    void uvsAreFractionsOfTheSheetFromItsTop() {
        assertThat(new Sheet(Pictures.noise(64, 64, 0), 16, 32).tile(5).uvs())
                .containsExactly(.5f, .5f, .25f, .5f, .25f, 1, .5f, .5f, .25f, 1, .5f, 1);
    }

    @Test
    void aTilesetsCellIsASixteenthRoundedDown() {
        Sheet glyphs = Sheet.ofGlyphs(Pictures.noise(131, 200, 0));
        assertThat(glyphs.tileWidth()).isEqualTo(8);
        assertThat(glyphs.tileHeight()).isEqualTo(12);
    }
}
