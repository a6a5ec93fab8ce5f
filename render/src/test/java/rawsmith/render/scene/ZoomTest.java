package rawsmith.render.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ZoomTest {
    @Test
    void fitsByWholeNumbersWhenEnlarging() {
        Scene scene = new Scene(100, 50, List.of());
        assertThat(Zoom.toFit(scene, 399, 399)).isEqualTo(new Zoom(3, 1));
        assertThat(Zoom.toFit(scene, 70, 399)).isEqualTo(new Zoom(2, 3));
    }

    @Test
    void stepsStopAtTheEnds() {
        assertThat(Zoom.ACTUAL.larger()).isEqualTo(new Zoom(2, 1));
        assertThat(Zoom.ACTUAL.smaller()).isEqualTo(new Zoom(3, 4));
        assertThat(new Zoom(64, 1).larger()).isEqualTo(new Zoom(64, 1));
    }

    @Property(seed = "4")
    void aScenePixelStartsAtTheFirstScreenPixelThatReachesIt(
            @ForAll @IntRange(min = 1, max = 9) int screen,
            @ForAll @IntRange(min = 1, max = 9) int scene,
            @ForAll @IntRange(min = -500, max = 500) int pixel) {
        Zoom zoom = new Zoom(screen, scene);
        assertThat(zoom.toScene(zoom.toScreen(pixel))).isGreaterThanOrEqualTo(pixel);
        assertThat(zoom.toScene(zoom.toScreen(pixel) - 1)).isLessThan(pixel);
    }
}
