package rawsmith.app.editing.project;

import java.nio.file.Path;
import java.util.Locale;

/** Tells files apart by name. */
public final class FileKinds {
    private FileKinds() {}

    public static boolean isImage(Path file) {
        return endsWith(file, ".png") || endsWith(file, ".bmp");
    }

    static boolean isZip(Path file) {
        return endsWith(file, ".zip");
    }

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
