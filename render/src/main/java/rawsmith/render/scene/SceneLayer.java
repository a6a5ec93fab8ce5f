package rawsmith.render.scene;

import java.util.List;

/** One step of painting a scene: a single quad, or a grid of them. */
public sealed interface SceneLayer permits Quad, TileLayer {
    /** What the layer paints. No two of them overlap. */
    List<Quad> quads();
}
