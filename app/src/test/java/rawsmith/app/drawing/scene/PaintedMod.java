package rawsmith.app.drawing.scene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

/** A mod whose page ART is a row of four flat cells of 2x2 pixels, and whose palette swaps red for blue or white. */
public final class PaintedMod {
    public static final int RED = 0xFFFF0000;
    public static final int GREEN = 0xFF00FF00;
    public static final int BLUE = 0xFF0000FF;
    public static final int WHITE = 0xFFFFFFFF;
    public static final String GRAPHICS = "graphics/graphics_imp.txt";
    public static final String ART = "graphics/art.png";

    private PaintedMod() {}

    /** The cells are red, green, blue and clear. */
    public static Path write(Path mod) throws IOException {
        Files.createDirectories(mod.resolve("graphics"));
        Files.createDirectories(mod.resolve("objects"));
        Files.writeString(mod.resolve("info.txt"), "[ID:imps][NAME:Imps]");
        Files.write(mod.resolve(ART), cells(RED, GREEN, BLUE, 0));
        Files.write(
                mod.resolve("graphics/coats.png"), Images.toPng(PixelImage.wrap(1, 3, new int[] {RED, BLUE, WHITE})));
        Files.writeString(
                mod.resolve("objects/creature_imp.txt"),
                """
                creature_imp
                [OBJECT:CREATURE]
                [CREATURE:IMP][CASTE:SMALL][CASTE:GREAT]
                [CREATURE:CAVE_NEWT]
                """);
        Files.writeString(
                mod.resolve(GRAPHICS),
                """
                graphics_imp
                [OBJECT:GRAPHICS]
                [TILE_PAGE:ART][FILE:art.png][TILE_DIM:2:2][PAGE_DIM:4:1]
                [CREATURE_GRAPHICS:IMP]
                [CORPSE:ART:LARGE_IMAGE:1:0:2:0]
                [LAYER_SET:DEFAULT]
                [LS_PALETTE:COAT][LS_PALETTE_FILE:coats.png]
                [LAYER_GROUP]
                [LAYER:PALE:ART:0:0]
                    [CONDITION_GHOST]
                    [USE_PALETTE:COAT:2]
                [LAYER:BIG:ART:1:0]
                    [CONDITION_CASTE:GREAT]
                [LAYER:BODY:ART:0:0]
                [LAYER_GROUP][LG_OFFSET:-1:-2]
                [LAYER:HAT:ART:2:0]
                    [CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:ITEM_HELM_CAP]
                [LAYER:HALO:ART:2:0]
                    [CONDITION_SYN_CLASS:HOLY]
                """);
        return mod;
    }

    public static byte[] cells(int... colors) {
        int width = 2 * colors.length;
        int[] pixels = new int[2 * width];
        Arrays.setAll(pixels, at -> colors[at % width / 2]);
        return Images.toPng(PixelImage.wrap(width, 2, pixels));
    }
}
