package rawsmith.app.drawing.scene;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.io.ZipArchive;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

/** Reads an image from the disk or from inside a zipped mod. Failures have a message for the user. */
public final class ImageFiles {
    private ImageFiles() {}

    public static PixelImage read(Path file) throws IOException {
        return ZipArchive.holding(file) == null
                ? Images.read(file)
                : Images.read(new ByteArrayInputStream(TextFiles.readBytes(file)), String.valueOf(file.getFileName()));
    }
}
