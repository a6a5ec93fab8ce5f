package rawsmith.parser.objects.scaffold.art;

import java.io.IOException;
import java.nio.file.Path;

/** Reads an image file that is to be copied. */
public interface ImageBytes {
    byte[] read(Path file) throws IOException;
}
