package rawsmith.app.features.studio.sprite;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.parser.objects.graphics.ItemMaterial;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.render.image.PixelImage;

/**
 * Everything that the Sprite tab shows for one caret.
 *
 * @param variants all the variants of the same creature, plant, item or building
 * @param described the answers that gave the picture, with whatever the layer at the caret needed
 * @param atCaret null unless the caret is in a layer
 * @param caretPalette the ID of the palette whose lines the caret is on; else empty
 * @param materials what it can be made of; none for a creature or a plant
 * @param crowd the individuals of the last shuffle
 * @param images the files that the drawings are made from
 */
record SpriteTabState(
        SpriteVariant variant,
        List<SpriteVariant> variants,
        Individual described,
        Drawing drawing,
        List<IndividualRow> form,
        List<LayerVisibility> visibilities,
        @Nullable CaretLayer atCaret,
        List<ShownPalette> palettes,
        String caretPalette,
        List<ItemMaterial> materials,
        SpriteWishes wishes,
        List<Sample> crowd,
        Set<Path> images) {

    /** A possible individual and its picture. */
    record Sample(Individual individual, PixelImage still, Set<Path> images) {}

    boolean isLayered() {
        return variant instanceof SpriteVariant.Layered;
    }

    /** What to say in place of a picture when nothing could be drawn. */
    String whyBlank() {
        return drawing.troubles().isEmpty()
                ? "No layer is drawn for this individual. The list of layers says why."
                : drawing.troubles().get(0);
    }
}
