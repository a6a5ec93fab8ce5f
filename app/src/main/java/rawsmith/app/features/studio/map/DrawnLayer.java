package rawsmith.app.features.studio.map;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.render.scene.TileLayer;

/** One layer's stamps as sprites, worked out again only when the stamps, their sheets or their frame have changed. */
final class DrawnLayer {
    private TileLayer tiles;
    private List<@Nullable Stamp> stamps = TileMap.EMPTY.layer(0);
    private Set<String> sheetNames = Set.of();
    private boolean animated;
    private @Nullable List<Object> drawnFrom;

    DrawnLayer(int cellWidth, int cellHeight) {
        tiles = new TileLayer(TileMap.COLUMNS, TileMap.ROWS, cellWidth, cellHeight);
    }

    void setStamps(List<@Nullable Stamp> cells) {
        if (!cells.equals(stamps)) {
            stamps = cells;
            sheetNames =
                    cells.stream().filter(Objects::nonNull).map(Stamp::sheet).collect(Collectors.toSet());
            animated = cells.stream().filter(Objects::nonNull).anyMatch(Stamp::isAnimated);
            drawnFrom = null;
        }
    }

    Set<String> sheetNames() {
        return sheetNames;
    }

    boolean isAnimated() {
        return animated;
    }

    TileLayer tiles(StampSheets sheets, long frame) {
        List<Object> inputs = List.of(sheets.edition(sheetNames), animated ? frame : 0L);
        if (!inputs.equals(drawnFrom)) {
            drawnFrom = inputs;
            tiles = tiles.withAll((column, row) -> {
                Stamp stamp = stamps.get(row * TileMap.COLUMNS + column);
                return stamp == null ? null : sheets.sprite(stamp, frame);
            });
        }
        return tiles;
    }
}
