package rawsmith.app.features.studio.sheet;

import java.util.List;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;

/**
 * A sheet that has been read.
 *
 * @param uses the lines that take sprites from it
 */
public record ShownSheet(SheetSource source, Sheet sheet, List<SpriteRef> uses) {
    public boolean holds(Cells cells) {
        return sheet.contains(cells.x(), cells.y(), cells.width(), cells.height());
    }

    /** The sheet must {@link #holds hold} the cells. */
    public Sprite sprite(Cells cells) {
        return sheet.tiles(cells.x(), cells.y(), cells.width(), cells.height()).with(source.plain(sheet.image()));
    }

    public Sprite whole() {
        return Sprite.of(sheet.image()).with(source.plain(sheet.image()));
    }

    /** What to choose when nothing else has been. */
    Cells firstSprite() {
        return uses.stream()
                .map(SpriteRef::cells)
                .filter(this::holds)
                .findFirst()
                .orElse(Cells.single(0, 0));
    }

    /** The lines whose sprites include any of the cells. */
    List<SpriteRef> usesOf(Cells cells) {
        return uses.stream().filter(use -> overlap(use.cells(), cells)).toList();
    }

    /** Such as "Tile 11: column 3, row 1". */
    String describe(Cells cells) {
        return cells.isSingle()
                ? "Tile " + sheet.index(cells.x(), cells.y()) + ": column " + cells.x() + ", row " + cells.y()
                : cells.width() + "×" + cells.height() + " tiles: " + cells;
    }

    private static boolean overlap(Cells a, Cells b) {
        return !a.isEmpty() && a.x() <= b.lastX() && b.x() <= a.lastX() && a.y() <= b.lastY() && b.y() <= a.lastY();
    }
}
