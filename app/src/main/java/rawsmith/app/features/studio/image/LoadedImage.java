package rawsmith.app.features.studio.image;

import org.jspecify.annotations.Nullable;
import rawsmith.render.image.PixelImage;

/** An image file's pixels, or if there are none a sentence that says why. */
public record LoadedImage(@Nullable PixelImage image, String problem) {
    /** Not read yet. */
    public static final LoadedImage PENDING = new LoadedImage(null, "Loading…");

    boolean isPending() {
        return equals(PENDING);
    }
}
