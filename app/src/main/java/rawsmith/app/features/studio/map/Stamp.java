package rawsmith.app.features.studio.map;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.render.scene.Tint;
import rawsmith.render.scene.Transform;

/**
 * What one cell of the map holds. It names its sheet instead of keeping pixels, so that it follows the image.
 *
 * @param poses one for a still cell, or the frames of an animation
 * @param tint null to draw the tile as it is
 */
record Stamp(String sheet, List<Pose> poses, @Nullable Tint tint) {
    /** A tile of the sheet, and how it lies. */
    record Pose(int column, int row, Transform transform) {}

    boolean isAnimated() {
        return poses.size() > 1;
    }

    Pose pose(long frame) {
        return poses.get(Math.floorMod(frame, poses.size()));
    }
}
