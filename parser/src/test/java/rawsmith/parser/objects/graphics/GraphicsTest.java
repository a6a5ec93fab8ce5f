package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.source.change.TextEdit;

class GraphicsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [CREATURE_GRAPHICS:ELF] | [DEFAULT:ART:1:2:AS_IS]                     | 1:2        | [DEFAULT:ART:LARGE_IMAGE:4:0:5:1:AS_IS]
            [CREATURE_GRAPHICS:ELF] | [MINER:ART:LARGE_IMAGE:0:0:2:1:AS_IS:GHOST] | 0:0 to 2:1 | [MINER:ART:LARGE_IMAGE:4:0:5:1:AS_IS:GHOST]
            [CREATURE_GRAPHICS:ELF] | [MONARCH:ART:3:3]                           | 3:3        | [MONARCH:ART:LARGE_IMAGE:4:0:5:1]
            [CREATURE_GRAPHICS:ELF] | [CDI_LIST_ICON:SPIT:ART:0:0:4:3]            | 0:0 to 3:2 | [CDI_LIST_ICON:SPIT:ART:4:0:2:2]
            [CREATURE_GRAPHICS:ELF] | [LAYER:BODY:ART:1:1]                        | 1:1        | [LAYER:BODY:ART:LARGE_IMAGE:4:0:5:1]
            [CREATURE_GRAPHICS:ELF] | [TISSUE_SWAP:IF_MIN_CURLY:150:ART:2:0]      | 2:0        | [TISSUE_SWAP:IF_MIN_CURLY:150:ART:LARGE_IMAGE:4:0:5:1]
            [CREATURE_GRAPHICS:ELF] | [ARG_HEAD:ART:2:0]                          | 2:0        | [ARG_HEAD:ART:LARGE_IMAGE:4:0:5:1]
            [STATUE_CREATURE_GRAPHICS:ELF] | [DEFAULT:ART:1:0:1:1]                | 1:0 to 1:1 | [DEFAULT:ART:4:0:5:1]
            [PLANT_GRAPHICS:OAK]    | [TREE_TILE:TREE_TWIGS_FULL1:2:ART:6:1]      | 6:1        | TREE_TILE takes a single cell.
            [PLANT_GRAPHICS:OAK]    | [TREE_TILE:TREE_TWIGS_FULL1:ART:6:1]        | 6:1        | TREE_TILE takes a single cell.
            ''                      | [TOOL_GRAPHICS:ART:7:3:ITEM_TOOL_JUG]       | 7:3        | TOOL_GRAPHICS takes a single cell.
            ''                      | [TILE_GRAPHICS_RECTANGLE:ART:1:1:3:2:HELP_BORDER] | 1:1 to 3:2 | [TILE_GRAPHICS_RECTANGLE:ART:4:0:2:2:HELP_BORDER]
            """)
    void findsAndRewritesTheSpriteOfEveryFormOfLine(String opener, String line, String cells, String rewritten) {
        Graphics graphics = Graphics.of(
                ArtFixture.with(opener + "\n\t" + line + " note\n").analysis().meanings());
        RawFile file = ArtFixture.fileWith(graphics.workspace(), line);
        SpriteRef sprite = graphics.spriteAt(file.path(), file.text().indexOf(" note") + 3);
        assertThat(sprite.cells()).hasToString(cells);
        assertThat(graphics.pageOf(sprite).id()).isEqualTo("ART");

        Cells block = new Cells(4, 0, 2, 2);
        String refusal = sprite.refusal(block);
        assertThat(refusal != null ? refusal : TextEdit.apply(file.text(), List.of(sprite.moveTo(block, file.tree()))))
                .contains(rewritten);
    }

    @Test
    void aSingleCellDropsLargeImage() {
        Graphics graphics =
                Graphics.of(ArtFixture.with("[CREATURE_GRAPHICS:ELF][DEFAULT:ART:LARGE_IMAGE:0:0:2:1:AS_IS]")
                        .analysis()
                        .meanings());
        RawFile file = ArtFixture.fileWith(graphics.workspace(), "LARGE");
        SpriteRef sprite = graphics.spriteAt(file.path(), file.text().indexOf("LARGE"));
        assertThat(TextEdit.apply(file.text(), List.of(sprite.moveTo(Cells.single(3, 2), file.tree()))))
                .endsWith("[DEFAULT:ART:3:2:AS_IS]");
        assertThat(sprite.refusal(new Cells(0, 0, 4, 1))).contains("at most 3x2");
    }

    @Test
    void listsTheUsesOfAPageWithThoseThatTemplatesMake() {
        Graphics graphics = Graphics.of(ArtFixture.with(
                        """
                [LAYER_SET_TEMPLATE:T][LAYER:A:ARG_PAGE:5:0][LAYER:B:ARG_CELL]
                [CREATURE_GRAPHICS:ELF][CORPSE:ART:1:0][EGG:OTHER:2:0]
                [LAYER_SET:DEFAULT][USE_LAYER_SET_TEMPLATE:T][ARG_PAGE:ART][ARG_CELL:ART:6:0]
                """)
                .analysis()
                .meanings());
        assertThat(graphics.uses(graphics.pages().get(0)))
                .extracting(sprite -> sprite.token().name() + " " + sprite.cells())
                .containsExactly("CORPSE 1:0", "ARG_CELL 6:0", "LAYER 5:0");
    }

    @Test
    void aModThatDefinesAPageAgainUsesItsOwn() {
        Raws raws = ArtFixture.with("[CREATURE_GRAPHICS:ELF][DEFAULT:ART:0:0]")
                .nextMod("later")
                .with("TILE_PAGE", "[TILE_PAGE:ART][FILE:new.png][TILE_DIM:32:32][PAGE_DIM:20:1]")
                .with("GRAPHICS", "[CREATURE_GRAPHICS:ELF][DEFAULT:ART:19:0]");
        SpriteIndex sprites = ArtFixture.sprites(raws);
        assertThat(sprites.variantsOf(SpriteOwner.creature("ELF")))
                .extracting(variant -> sprites.graphics()
                        .pageOf(((SpriteVariant.Single) variant).sprite())
                        .columns())
                .containsExactly(8, 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../secret.png", "/etc/secret.png", "\\\\host\\share\\a.png", "C:\\a.png"})
    void givesNoFileForAPathThatLeavesTheMod(String path) {
        Graphics graphics = Graphics.of(Raws.mod()
                .with("TILE_PAGE", "[TILE_PAGE:P][FILE:" + path + "]")
                .analysis()
                .meanings());
        assertThat(graphics.imageOf(graphics.pages().get(0))).isNull();
    }
}
