package rawsmith.app.drawing.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Backdrop;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;
import rawsmith.render.scene.Zoom;

class CameraTest {
    private final Camera camera = new Camera();
    private final Scene scene = new Scene(100, 50, List.of());

    @Test
    void fitsAndCentresUntilItIsZoomed() {
        assertThat(aim()).isEqualTo(new Viewport(220, 120, 10, 10, new Zoom(2, 1), Backdrop.CLEAR));
    }

    @Test
    void zoomingKeepsThePointUnderTheMouseAtAnyOutputScale() {
        int before = new Frame(scene, aim(), 2).sceneX(30);
        camera.zoomTo(new Zoom(8, 1), 60, 60);
        assertThat(new Frame(scene, aim(), 2).sceneX(30)).isEqualTo(before).isEqualTo(25);
    }

    @Test
    void theSceneCannotBeDraggedOutOfSight() {
        camera.zoomTo(new Zoom(8, 1), 0, 0);
        camera.pan(5000, -5000);
        assertThat(List.of(aim().originX(), aim().originY())).containsExactly(4, 120 - 400 - 4);
    }

    @Test
    void revealsOnlyWhatIsOutOfSight() {
        camera.zoomTo(new Zoom(8, 1), 0, 0);
        aim();
        camera.reveal(new Area(60, 0, 70, 10));
        assertThat(List.of(aim().originX(), aim().originY())).containsExactly(110 - 65 * 8, 0);
    }

    @Test
    void theMiddleStaysWhenTheViewChangesSize() {
        aim();
        camera.zoomTo(new Zoom(8, 1), 110, 60);
        int middle = new Frame(scene, aim(), 1).sceneX(110);

        assertThat(new Frame(scene, camera.aim(scene, 60, 120, 4, Backdrop.CLEAR), 1).sceneX(30))
                .isEqualTo(middle);
    }

    @Test
    void fitsItsSubjectRatherThanTheWholeScene() {
        camera.setSubject(new Area(40, 20, 60, 30));

        assertThat(aim()).isEqualTo(new Viewport(220, 120, 110 - 500, 60 - 250, new Zoom(10, 1), Backdrop.CLEAR));
    }

    private Viewport aim() {
        return camera.aim(scene, 220, 120, 4, Backdrop.CLEAR);
    }
}
