package rawsmith.app.features.studio.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.app.features.studio.map.Stamp.Pose;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Transform;

class BrushTest {
    @Test
    void aTurnedBlockTurnsAsAWholeAndRepeats() {
        Brush brush = new Brush("", new Cells(4, 1, 3, 2), Transform.ROTATE_90_RIGHT, null, StampAnimation.STILL);
        assertThat(List.of(brush.width(), brush.height())).containsExactly(2, 3);
        assertThat(brush.at(0, 0).poses()).containsExactly(new Pose(4, 2, Transform.ROTATE_90_RIGHT));
        assertThat(brush.at(-1, 5).poses()).containsExactly(new Pose(6, 1, Transform.ROTATE_90_RIGHT));
    }

    @Test
    void aRunPlaysInReadingOrderInOneCell() {
        Brush brush = new Brush("", new Cells(0, 0, 2, 2), Transform.NONE, null, StampAnimation.TILES);
        assertThat(brush.width()).isEqualTo(1);
        assertThat(brush.at(0, 0).poses())
                .extracting(pose -> pose.column() + ":" + pose.row())
                .containsExactly("0:0", "1:0", "0:1", "1:1");
    }

    @Test
    void transformsPlayOnFromTheChosenOne() {
        Cells tile = Cells.single(1, 1);
        assertThat(new Brush("", tile, Transform.ROTATE_180, null, StampAnimation.SPIN)
                        .at(0, 0)
                        .poses())
                .extracting(Pose::transform)
                .containsExactly(
                        Transform.ROTATE_180, Transform.ROTATE_90_LEFT, Transform.NONE, Transform.ROTATE_90_RIGHT);
        assertThat(new Brush("", tile, Transform.FLIP_VERTICAL, null, StampAnimation.TRANSFORMS)
                        .at(0, 0)
                        .poses())
                .extracting(Pose::transform)
                .startsWith(Transform.FLIP_VERTICAL)
                .containsExactlyInAnyOrder(Transform.values());
    }
}
