package rawsmith.app.features.studio.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.map.Stamp.Pose;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Tint;
import rawsmith.render.scene.Transform;

/** A block of a sheet's tiles, ready to stamp. A transform turns the block as a whole. */
record Brush(String sheet, Cells cells, Transform transform, @Nullable Tint tint, StampAnimation animation) {
    private static final int MOST_FRAMES = 256;

    /** How many cells of the map it covers across. */
    int width() {
        return animation == StampAnimation.TILES ? 1 : transform.swapsAxes() ? cells.height() : cells.width();
    }

    int height() {
        return animation == StampAnimation.TILES ? 1 : transform.swapsAxes() ? cells.width() : cells.height();
    }

    /** The stamp for a cell, counted from the brush's top left. Beyond its edges the brush repeats. */
    Stamp at(int right, int down) {
        int x = Math.floorMod(right, width());
        int y = Math.floorMod(down, height());
        List<Pose> poses =
                switch (animation) {
                    case STILL -> List.of(pose(x, y, transform));
                    case TILES -> run();
                    case SPIN ->
                        turned(
                                x,
                                y,
                                Stream.iterate(transform, last -> last.then(Transform.ROTATE_90_RIGHT))
                                        .limit(4));
                    case TRANSFORMS ->
                        turned(x, y, Stream.of(Transform.values()).map(transform::then));
                };
        return new Stamp(sheet, poses, tint);
    }

    private List<Pose> run() {
        List<Pose> poses = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_FRAMES, cells.width() * cells.height()); i++) {
            poses.add(new Pose(cells.x() + i % cells.width(), cells.y() + i / cells.width(), transform));
        }
        return poses;
    }

    /** A square block turns as one. Any other would change shape, so each of its tiles turns where it is. */
    private List<Pose> turned(int x, int y, Stream<Transform> transforms) {
        Pose still = pose(x, y, transform);
        boolean square = cells.width() == cells.height();
        return transforms
                .map(each -> square ? pose(x, y, each) : new Pose(still.column(), still.row(), each))
                .toList();
    }

    private Pose pose(int x, int y, Transform by) {
        return new Pose(cells.x() + by.u(x, y, cells.width() - 1), cells.y() + by.v(x, y, cells.height() - 1), by);
    }
}
