package rawsmith.app.features.studio.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import javafx.scene.image.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.window.WindowHarness;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;

class ThumbnailTest {
    private static final int RED = 0xFFFF0000;

    private final SharedStudio sharedStudio = new SharedStudio();

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new StudioFeature(sharedStudio));

    @Test
    void aWholeSheetIsDrawnSmall() {
        window.open("info.txt");
        int[] pixels = new int[2048 * 3];
        Arrays.fill(pixels, RED);
        Thumbnail thumbnail = window.get(
                () -> new Thumbnail(sharedStudio.of(window.workbench()).display(), 64));
        window.onFx(() -> thumbnail.show(Scene.of(Sprite.of(PixelImage.wrap(2048, 3, pixels)))));
        window.await(() -> thumbnail.image() != null);

        Image image = window.get(thumbnail::image);
        assertThat(image.getWidth()).isEqualTo(256);
        assertThat(image.getPixelReader().getArgb(255, 0)).isEqualTo(RED);
    }
}
