package rawsmith.app.features.studio.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stamps of every layer. Immutable, so that undo is keeping the old one. */
final class TileMap {
    static final int COLUMNS = 60;
    static final int ROWS = 38;
    static final int LAYERS = 8;
    static final TileMap EMPTY = new TileMap(Collections.nCopies(LAYERS, Collections.nCopies(COLUMNS * ROWS, null)));

    /** What a cell is to hold, given what it holds now. */
    @FunctionalInterface
    interface Change {
        @Nullable
        Stamp apply(int column, int row, @Nullable Stamp present);
    }

    private final List<List<@Nullable Stamp>> layers;

    private TileMap(List<List<@Nullable Stamp>> layers) {
        this.layers = layers;
    }

    /** The cells of a layer in reading order: the same list for as long as the layer is not changed. */
    List<@Nullable Stamp> layer(int index) {
        return layers.get(index);
    }

    TileMap changed(int layer, Change change) {
        List<@Nullable Stamp> cells = new ArrayList<>(COLUMNS * ROWS);
        for (int i = 0; i < COLUMNS * ROWS; i++) {
            cells.add(change.apply(i % COLUMNS, i / COLUMNS, layers.get(layer).get(i)));
        }
        List<List<@Nullable Stamp>> all = new ArrayList<>(layers);
        all.set(layer, cells);
        return cells.equals(layers.get(layer)) ? this : new TileMap(all);
    }

    Stream<Stamp> stamps() {
        return layers.stream().flatMap(List::stream).filter(Objects::nonNull);
    }
}
