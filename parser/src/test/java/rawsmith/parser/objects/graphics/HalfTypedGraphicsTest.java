package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.graphics.layer.Individual;

/** The preview runs on every key, so it meets every way that a line can be unfinished. */
class HalfTypedGraphicsTest {
    private static final String WHOLE =
            """
            [TILE_GRAPHICS:ART:0:0:WORKSHOP_CUSTOM:PRESS:3:0:0]
            [TOOL_GRAPHICS:ART:0:0:JUG][TOOL_GRAPHICS_WOOD:1:ART:0:0]
            [LAYER_SET_TEMPLATE:T][LAYER_GROUP][LG_PERMITTED:ARG_ON][LG_OFFSET:1:2][LAYER:T:ARG_CELL]
            [CREATURE_CASTE_GRAPHICS:ELF:MALE][CHILD:ART:LARGE_IMAGE:0:0:1:1:ADD_COLOR:CORPSE]
            [LAYER_SET:CHILD:DEFAULT][LS_PALETTE:C][LS_PALETTE_FILE:coats.png][LS_PALETTE_DEFAULT:0]
            [USE_LAYER_SET_TEMPLATE:T][ARG_ON:YES][ARG_CELL:ART:1:1]
            [LAYER_GROUP][LG_CONDITION_BP:BY_TOKEN:HD][BP_APPEARANCE_MODIFIER_RANGE:HEIGHT:0:200]
            [LAYER:A:ART:0:0][CONDITION_CASTE:MALE][CONDITION_RANDOM_PART_INDEX:K:1:2][USE_PALETTE:C:1]
            [LAYER:B:ART:0:0][CONDITION_TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR][TISSUE_MAY_HAVE_COLOR:GOLD]
            [TISSUE_MAX_LENGTH:100][TISSUE_SWAP:IF_MIN_CURLY:150:ART:1:0]
            [LAYER:C:ART:0:0][CONDITION_ITEM_WORN:BY_TOKEN:HD:HELM:CAP][ITEM_QUALITY:1][CONDITION_MATERIAL_TYPE:METAL:TIN]
            """;

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "2147483647", "-99999999999", "ARG_CELL", "]["})
    void anyFieldMayHoldAnything(String junk) {
        int pieces = 0;
        for (int colon = WHOLE.indexOf(':'); colon >= 0; colon = WHOLE.indexOf(':', colon + 1)) {
            String text = WHOLE.substring(0, colon + 1)
                    + junk
                    + WHOLE.substring(colon + 1).replaceFirst("[^:\\]]*", "");
            SpriteIndex sprites = ArtFixture.sprites(ArtFixture.with(text));
            RawFile file = ArtFixture.fileWith(sprites.graphics().workspace(), text);
            SpriteIndex.Focus focus = sprites.at(file.path(), file.text().indexOf(text) + colon);
            if (focus != null) {
                PreparedSprite prepared = sprites.graphics().prepare(focus.variant());
                Individual individual = prepared.random(new Random(colon));
                prepared.questions(individual).forEach(choice -> choice.optionFor(individual.get(choice.trait())));
                prepared.layerOf(focus.token());
                for (Picture.Piece piece : prepared.picture(individual).pieces()) {
                    assertThat(piece.cells().fitsIn(8, 4)).as(text).isTrue();
                    pieces++;
                }
            }
        }
        assertThat(pieces).isPositive();
    }
}
