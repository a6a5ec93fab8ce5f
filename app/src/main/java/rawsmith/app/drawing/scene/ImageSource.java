package rawsmith.app.drawing.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import rawsmith.render.image.PixelImage;

/** Where the pixels of image files come from: the disk for the command line, a cache that follows it for the window. */
public interface ImageSource {
    /** Fails with a message for the user. */
    PixelImage read(Path file) throws IOException;

    /** Reads each file from the disk once. For one thread. */
    static ImageSource readingOnce() {
        Map<Path, PixelImage> read = new HashMap<>();
        return file -> {
            PixelImage image = read.get(file);
            if (image == null) {
                image = ImageFiles.read(file);
                read.put(file, image);
            }
            return image;
        };
    }
}
