package rawsmith.app.features.studio.grid;

import java.util.Optional;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Sheet;

/** Equal cells laid over a scene from its top left corner, measured in its pixels. */
public record CellGrid(int columns, int rows, int cellWidth, int cellHeight) {
    static final CellGrid NONE = new CellGrid(0, 0, 1, 1);

    public static CellGrid of(Sheet sheet) {
        return new CellGrid(sheet.columns(), sheet.rows(), sheet.tileWidth(), sheet.tileHeight());
    }

    boolean holds(Cells cells) {
        return cells.fitsIn(columns, rows);
    }

    Optional<Cells> cellAt(int x, int y) {
        return Optional.of(Cells.single(Math.floorDiv(x, cellWidth), Math.floorDiv(y, cellHeight)))
                .filter(this::holds);
    }

    /** The cell at a column and row, or the closest one if they are off the grid. */
    Cells nearest(int column, int row) {
        return Cells.single(Math.max(0, Math.min(column, columns - 1)), Math.max(0, Math.min(row, rows - 1)));
    }

    public Area area(Cells cells) {
        return new Area(
                cells.x() * cellWidth,
                cells.y() * cellHeight,
                (cells.lastX() + 1) * cellWidth,
                (cells.lastY() + 1) * cellHeight);
    }
}
