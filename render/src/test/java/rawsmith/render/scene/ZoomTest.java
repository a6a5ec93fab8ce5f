package rawsmith.render.scene;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ZoomTest {
    @Test
    void fitsByWholeNumbers() {
        assertThat(Zoom.toFit(100, 50, 399, 399)).isEqualTo(new Zoom(3, 1));
        assertThat(Zoom.toFit(100, 50, 799, 399)).isEqualTo(new Zoom(7, 1));
        assertThat(Zoom.toFit(100, 50, 70, 399)).isEqualTo(new Zoom(1, 2));
        assertThat(Zoom.toFit(100, 50, -3, 0)).isEqualTo(new Zoom(1, 100));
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
