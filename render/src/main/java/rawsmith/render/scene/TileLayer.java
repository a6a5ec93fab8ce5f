package rawsmith.render.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable grid of cells at the scene's origin, each empty or holding a sprite stretched to fit. A changed copy
 * shares the original's {@link #lineage()}, so that a renderer can upload just the cells that differ.
 */
public final class TileLayer implements SceneLayer {
    /** What a cell is to hold. */
    @FunctionalInterface
    public interface Cells {
        @Nullable
        Sprite at(int column, int row);
    }

    private final Object lineage;
    private final int columns;
    private final int cellWidth;
    private final int cellHeight;
    private final @Nullable Sprite[] cells;

    /** An empty layer. */
    public TileLayer(int columns, int rows, int cellWidth, int cellHeight) {
        this.lineage = new Object();
        this.columns = columns;
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
        this.cells = new Sprite[Math.multiplyExact(columns, rows)];
    }

    private TileLayer(TileLayer original) {
        this.lineage = original.lineage;
        this.columns = original.columns;
        this.cellWidth = original.cellWidth;
        this.cellHeight = original.cellHeight;
        this.cells = original.cells.clone();
    }

    /** The same object for a layer and all copies made from it. */
    public Object lineage() {
        return lineage;
    }

    public int cellCount() {
        return cells.length;
    }

    /** The cell at an index, counted like the tiles of a sheet; null if it is empty. */
    public @Nullable Quad quad(int index) {
        Sprite sprite = cells[index];
        return sprite == null
                ? null
                : new Quad(sprite, index % columns * cellWidth, index / columns * cellHeight, cellWidth, cellHeight);
    }

    /** A copy with every cell set anew. */
    public TileLayer withAll(Cells contents) {
        TileLayer changed = new TileLayer(this);
        for (int i = 0; i < cells.length; i++) {
            changed.cells[i] = contents.at(i % columns, i / columns);
        }
        return changed;
    }

    @Override
    public List<Quad> quads() {
        List<Quad> quads = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            Quad quad = quad(i);
            if (quad != null) {
                quads.add(quad);
            }
        }
        return quads;
    }
}
