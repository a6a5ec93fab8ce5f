package rawsmith.app.features.studio.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Scale;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.app.window.WindowHarness;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;

class ThumbnailTest {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @Test
    void aWholeSheetIsDrawnSmall() {
        int[] pixels = new int[2048 * 64];
        Arrays.fill(pixels, RED);
        Thumbnail thumbnail = window.get(() -> new Thumbnail(64));

        window.onFx(() -> thumbnail.show(SmallPictures.of(Scene.of(Sprite.of(PixelImage.wrap(2048, 64, pixels))))));

        Image image = window.get(thumbnail::image);
        assertThat(image.getWidth()).isEqualTo(64);
        assertThat(image.getPixelReader().getArgb(63, 0)).isEqualTo(RED);
    }

    @ParameterizedTest
    @CsvSource({"1, 64", "1.25, 64", "1.5, 96"})
    void noPixelIsBlendedAtAnyOutputScale(double scale, long side) {
        int[] checks = new int[32 * 32];
        Arrays.setAll(checks, at -> (at + at / 32) % 2 == 0 ? RED : BLUE);

        WritableImage screen = window.get(() -> {
            Thumbnail thumbnail = new Thumbnail(64);
            thumbnail.relocate(3, 7);
            Pane root = new Pane(thumbnail);
            Stage stage = new Stage();
            stage.setScene(new javafx.scene.Scene(root, 100, 100));
            stage.setRenderScaleX(scale);
            stage.setRenderScaleY(scale);
            thumbnail.show(PixelImage.wrap(32, 32, checks));
            SnapshotParameters scaled = new SnapshotParameters();
            scaled.setTransform(new Scale(scale, scale));
            return root.snapshot(scaled, null);
        });

        int width = (int) screen.getWidth();
        Map<Integer, Long> colors = IntStream.range(0, width * (int) screen.getHeight())
                .mapToObj(at -> screen.getPixelReader().getArgb(at % width, at / width))
                .filter(color -> color == RED || color == BLUE)
                .collect(Collectors.groupingBy(color -> color, Collectors.counting()));
        assertThat(colors).containsEntry(RED, side * side / 2L).containsEntry(BLUE, side * side / 2L);
    }
}
