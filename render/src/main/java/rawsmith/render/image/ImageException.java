package rawsmith.render.image;

import java.io.IOException;

/** An image cannot be used. The message names the cause and is fit to show. */
public final class ImageException extends IOException {
    private static final long serialVersionUID = 1L;

    ImageException(String message) {
        super(message);
    }

    ImageException(String message, Throwable cause) {
        super(message, cause);
    }

    static ImageException damaged(String how) {
        return new ImageException("it is damaged (" + how + ")");
    }

    /** Refuses a size from a header, before any memory is set aside for it. */
    static void checkSize(long width, long height) throws ImageException {
        if (width < 1 || height < 1) {
            throw damaged("its size is given as " + width + "x" + height);
        }
        if (width > PixelImage.MAX_SIDE || height > PixelImage.MAX_SIDE) {
            throw new ImageException(
                    "it is " + width + "x" + height + " pixels, and the limit is " + PixelImage.MAX_SIDE + " a side");
        }
    }
}
