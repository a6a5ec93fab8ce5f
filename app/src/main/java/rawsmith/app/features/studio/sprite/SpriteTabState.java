package rawsmith.app.features.studio.sprite;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;

/**
 * Everything that the Sprite tab shows for one caret.
 *
 * @param variants all the variants of the same creature, plant, item or building
 * @param atCaret what becomes of the layer that the caret is in, if it is in one
 * @param crowd the individuals of the last shuffle
 * @param images the files that the drawings are made from
 */
record SpriteTabState(
        SpriteVariant variant,
        List<SpriteVariant> variants,
        Drawing drawing,
        List<IndividualRow> form,
        List<LayerVisibility> visibilities,
        @Nullable LayerVisibility atCaret,
        List<Sample> crowd,
        Set<Path> images) {

    /** A possible individual and its picture. */
    record Sample(Individual individual, Drawing drawing) {}

    boolean isLayered() {
        return variant instanceof SpriteVariant.Layered;
    }

    /** What to say in place of a picture when nothing could be drawn. */
    String whyBlank() {
        return drawing.troubles().isEmpty()
                ? "No layer is drawn for this individual. The Layers tab says why."
                : drawing.troubles().get(0);
    }
}
