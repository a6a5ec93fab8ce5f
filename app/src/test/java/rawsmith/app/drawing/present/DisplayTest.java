package rawsmith.app.drawing.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;
import rawsmith.render.software.SoftwareRenderer;

/** With a driver that starts only when the test lets it. */
class DisplayTest {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    private final List<String> failures = new ArrayList<>();
    private volatile CompletableFuture<Boolean> driver = new CompletableFuture<>();
    private Display display;
    private SceneView view;
    private Stage stage;

    @BeforeEach
    void showAView() {
        PresenterProvider software = cache -> new PixelBufferPresenter(new SoftwareRenderer());
        PresenterProvider slow = cache -> {
            driver.join();
            return software.start(cache);
        };
        window.onFx(() -> {
            display = new Display(
                    Map.of(
                            RenderPath.DRIFTFX,
                            new DiscoveredProvider(),
                            RenderPath.OPENGL,
                            slow,
                            RenderPath.SOFTWARE,
                            software),
                    Path.of("cache"),
                    (message, cause) -> failures.add(message));
            view = new SceneView(display, "A picture");
            stage = new Stage();
            stage.setScene(new javafx.scene.Scene(view, 200, 200));
            stage.show();
        });
    }

    @AfterEach
    void close() {
        driver.complete(true);
        window.onFx(() -> {
            stage.hide();
            display.close();
        });
    }

    @Test
    void softwareDrawsViewsAndThumbnailsUntilTheDriverHasStarted() {
        showAndAwait(RED);
        showAndAwait(BLUE);
        assertThat(window.join(() -> display.snapshot(plain(RED), 1)).argb(0, 0))
                .isEqualTo(RED);
        assertThat(pathInUse()).isEqualTo(RenderPath.SOFTWARE);
        assertThat(window.get(display::isIdle)).isFalse();

        List<Integer> atTheSwitch = new ArrayList<>();
        window.onFx(() -> display.statusProperty().subscribe((before, now) -> atTheSwitch.add(middle())));
        int nodes = window.get(() -> view.getChildrenUnmodifiable().size());
        driver.complete(true);
        window.await(display::isIdle);

        assertThat(pathInUse()).isEqualTo(RenderPath.OPENGL);
        assertThat(atTheSwitch).containsExactly(BLUE);
        assertThat(window.get(() -> view.getChildrenUnmodifiable().size())).isEqualTo(nodes);
        showAndAwait(RED);
        assertThat(failures).isEmpty();
    }

    @Test
    void softwareStandsInAgainWhileAChosenPathStarts() {
        driver.complete(true);
        showAndAwait(RED);
        window.await(display::isIdle);

        driver = new CompletableFuture<>();
        window.onFx(() -> display.force(RenderPath.OPENGL));
        showAndAwait(BLUE);
        assertThat(pathInUse()).isEqualTo(RenderPath.SOFTWARE);

        driver.complete(true);
        window.await(display::isIdle);
        assertThat(pathInUse()).isEqualTo(RenderPath.OPENGL);
    }

    @Test
    void aDriverThatFailsLeavesThePictureAndOneMessage() {
        showAndAwait(RED);
        driver.completeExceptionally(new IllegalStateException("no driver"));
        window.await(display::isIdle);
        assertThat(window.get(this::middle)).isEqualTo(RED);
        assertThat(pathInUse()).isEqualTo(RenderPath.SOFTWARE);
        assertThat(failures).hasSize(1);
    }

    @Test
    void aViewWiderThanTheLargestTextureKeepsUpdatingToItsFarEnd() {
        window.onFx(() -> {
            stage.getScene().setRoot(new Pane());
            ((Pane) stage.getScene().getRoot()).getChildren().add(view);
            view.setPrefSize(5000, 60);
        });
        SnapshotParameters farEnd = new SnapshotParameters();
        farEnd.setViewport(new Rectangle2D(4900, 30, 1, 1));

        for (int color : List.of(RED, BLUE)) {
            window.onFx(() -> view.show(new Scene(
                    4990, 50, List.of(new Quad(Sprite.of(PixelImage.wrap(1, 1, new int[] {color})), 0, 0, 4990, 50)))));
            window.await(() -> view.snapshot(farEnd, null).getPixelReader().getArgb(0, 0) == color);
        }

        assertThat(window.get(() -> view.lookupAll("ImageView")))
                .hasSize(3)
                .allMatch(patch -> ((ImageView) patch).getImage().getWidth() <= 4096);
    }

    private void showAndAwait(int color) {
        window.onFx(() -> view.show(plain(color)));
        window.await(() -> middle() == color);
    }

    private int middle() {
        return view.snapshot(null, null).getPixelReader().getArgb(100, 100);
    }

    private RenderPath pathInUse() {
        return window.get(() -> display.statusProperty().get().path());
    }

    private static Scene plain(int color) {
        return Scene.of(Sprite.of(PixelImage.wrap(1, 1, new int[] {color})));
    }
}
