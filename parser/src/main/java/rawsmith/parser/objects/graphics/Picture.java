package rawsmith.parser.objects.graphics;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;

/**
 * What to paint for one thing, bottom first, with every name looked up.
 *
 * @param troubles why parts of it are missing or not recoloured
 */
public record Picture(List<Piece> pieces, List<String> troubles) {
    /** The image files that it is made from. */
    public Set<Path> images() {
        Set<Path> images = new LinkedHashSet<>();
        for (Piece piece : pieces) {
            images.add(piece.image());
            piece.recolors().forEach(recolor -> images.add(recolor.image()));
        }
        return images;
    }

    /**
     * One sprite of a picture.
     *
     * @param column where its top left cell goes, in cells from any fixed point
     * @param right a further shift, in pixels
     * @param color the display colour, 0 to 15, that it is multiplied by; null to leave it as it is
     * @param layer null if the picture is not made of layers
     */
    public record Piece(
            Page page,
            Path image,
            Cells cells,
            int column,
            int row,
            int right,
            int down,
            List<Recolor> recolors,
            @Nullable Integer color,
            SpriteRef sprite,
            @Nullable Layer layer) {
        Piece with(List<Recolor> others) {
            return new Piece(page, image, cells, column, row, right, down, others, color, sprite, layer);
        }
    }

    /** The colours of one row of a palette image become those of another. */
    public record Recolor(Path image, int fromRow, int toRow) {}
}
