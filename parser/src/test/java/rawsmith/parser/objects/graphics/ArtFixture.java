package rawsmith.parser.objects.graphics;

import java.util.List;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;

/** A mod with one page, ART, of 8x4 cells, and a creature, ELF, whose males have beards. */
public final class ArtFixture {
    private ArtFixture() {}

    public static Raws with(String graphics) {
        return Raws.mod()
                .image("art.png", ImageInfo.Status.READABLE, 256, 128)
                .image("coats.png", ImageInfo.Status.READABLE, 4, 3)
                .with("TILE_PAGE", "[TILE_PAGE:ART][FILE:art.png][TILE_DIM:32:32][PAGE_DIM:8:4]")
                .with("BODY", "[BODY:HEAD][BP:HD:head:STP][CATEGORY:HEAD][UPPERBODY]")
                .with(
                        "CREATURE",
                        """
                        [CREATURE:ELF][COLOR:2:0:1][BODY:HEAD][TISSUE:HAIR][TISSUE:BEARD]
                        [TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR]
                        [CASTE:FEMALE]
                        [CASTE:MALE][TISSUE_LAYER:BY_CATEGORY:HEAD:BEARD]
                        [SELECT_CASTE:ALL]
                        [SET_TL_GROUP:BY_CATEGORY:HEAD:HAIR][PLUS_TL_GROUP:BY_CATEGORY:HEAD:BEARD]
                        [TL_COLOR_MODIFIER:GOLD:1:SILVER:1:MOSS_GREEN:1]
                        """)
                .with("GRAPHICS", graphics);
    }

    /** ELF with one DEFAULT layer set. */
    public static Raws layered(String layers) {
        return with("[CREATURE_GRAPHICS:ELF]\n[LAYER_SET:DEFAULT]\n" + layers);
    }

    public static SpriteIndex sprites(Raws raws) {
        return SpriteIndex.of(raws.analysis().meanings(), null);
    }

    public static PreparedSprite usualElf(Raws raws) {
        SpriteIndex sprites = sprites(raws);
        return sprites.graphics()
                .prepare(sprites.chooser(SpriteOwner.creature("ELF")).usual());
    }

    public static List<String> drawn(PreparedSprite prepared, Individual individual) {
        return prepared.visibilities(individual).stream()
                .filter(LayerVisibility::isDrawn)
                .map(visibility -> visibility.layer().name())
                .toList();
    }

    /** The last file that holds the text. */
    static RawFile fileWith(Workspace workspace, String text) {
        return workspace.mods().stream()
                .flatMap(mod -> mod.files().stream())
                .filter(file -> file.text().contains(text))
                .reduce((first, second) -> second)
                .orElseThrow();
    }
}
