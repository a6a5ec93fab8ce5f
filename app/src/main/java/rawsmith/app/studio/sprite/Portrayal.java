package rawsmith.app.studio.sprite;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.app.scene.Drawing;
import rawsmith.parser.graphics.Look;
import rawsmith.parser.graphics.layer.Individual;
import rawsmith.parser.graphics.layer.Verdict;

/**
 * Everything that the Sprite tab shows for one caret.
 *
 * @param looks all the looks of the same creature, plant, item or building
 * @param atCaret the verdict on the layer that the caret is in, if it is in one
 * @param crowd the individuals of the last shuffle
 * @param images the files that the drawings are made from
 */
record Portrayal(
        Look look,
        List<Look> looks,
        Drawing drawing,
        List<IndividualRow> form,
        List<Verdict> verdicts,
        @Nullable Verdict atCaret,
        List<Sample> crowd,
        Set<Path> images) {

    /** A possible individual and its picture. */
    record Sample(Individual individual, Drawing drawing) {}

    boolean isLayered() {
        return look instanceof Look.Layered;
    }

    /** What to say in place of a picture when nothing could be drawn. */
    String whyBlank() {
        return drawing.troubles().isEmpty()
                ? "No layer is drawn for this individual. The Layers tab says why."
                : drawing.troubles().get(0);
    }
}
