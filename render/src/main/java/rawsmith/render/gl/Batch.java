package rawsmith.render.gl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.TileLayer;
import rawsmith.render.scene.Viewport;

/**
 * What one draw call paints: quads that do not overlap, since each blends with a copy of the frame made before the call.
 *
 * @param lineage that of the tile layer, or null for free quads
 * @param area the screen pixels that the quads may touch
 */
record Batch(@Nullable Object lineage, List<? extends @Nullable Quad> quads, Area area) {
    /** Bounds the search for overlaps. */
    private static final int MOST_FREE_QUADS = 256;

    /** The batches of a scene in painting order, leaving out what cannot be seen. */
    static List<Batch> of(Scene scene, Viewport viewport) {
        List<Batch> batches = new ArrayList<>();
        List<Quad> free = new ArrayList<>();
        List<Area> taken = new ArrayList<>();
        for (SceneLayer layer : scene.layers()) {
            if (layer instanceof TileLayer tiles) {
                finish(batches, free, taken);
                addTiles(batches, tiles, viewport.cover(scene));
            } else if (layer instanceof Quad quad) {
                Area area = viewport.cover(scene, quad);
                if (area.isEmpty()) {
                    continue;
                }
                if (free.size() == MOST_FREE_QUADS || taken.stream().anyMatch(area::overlaps)) {
                    finish(batches, free, taken);
                }
                free.add(quad);
                taken.add(area);
            }
        }
        finish(batches, free, taken);
        return batches;
    }

    private static void addTiles(List<Batch> batches, TileLayer tiles, Area area) {
        List<@Nullable Quad> cells = new ArrayList<>(tiles.cellCount());
        boolean any = false;
        for (int i = 0; i < tiles.cellCount(); i++) {
            Quad quad = tiles.quad(i);
            cells.add(quad);
            any |= quad != null;
        }
        if (any && !area.isEmpty()) {
            batches.add(new Batch(tiles.lineage(), cells, area));
        }
    }

    private static void finish(List<Batch> batches, List<Quad> free, List<Area> taken) {
        taken.stream().reduce(Area::union).ifPresent(area -> batches.add(new Batch(null, List.copyOf(free), area)));
        free.clear();
        taken.clear();
    }
}
