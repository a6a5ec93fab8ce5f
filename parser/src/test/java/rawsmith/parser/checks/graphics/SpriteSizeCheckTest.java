package rawsmith.parser.checks.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.objects.graphics.ArtFixture;

class SpriteSizeCheckTest {
    @Test
    void limitsCreaturesButNotRectangles() {
        Raws raws = ArtFixture.with(
                """
                [TILE_GRAPHICS_RECTANGLE:ART:0:0:4:3:HELP_BORDER]
                [CREATURE_GRAPHICS:ELF][DEFAULT:ART:LARGE_IMAGE:0:0:2:1]
                [LAYER_SET:CORPSE][LAYER:L:ART:LARGE_IMAGE:0:0:0:2]
                """);
        assertThat(raws.problems(SpriteSizeCheck.CODE))
                .singleElement()
                .asString()
                .contains("at most 3x2 cells, not 1x3");
    }

    @Test
    void putsSwappedCornersInOrder() {
        assertThat(ArtFixture.with("[STATUE_CREATURE_GRAPHICS:ELF][DEFAULT:ART:2:1:2:0]")
                        .fixed(SpriteSizeCheck.CODE))
                .endsWith("[DEFAULT:ART:2:0:2:1]");
    }
}
