package rawsmith.app.window;

import java.nio.file.Path;
import java.util.List;

/** Starts the window. */
public final class RawsmithWindow {
    private RawsmithWindow() {}

    /** Opens the paths and returns when the window has closed. */
    public static void launch(List<Path> paths) {
        javafx.application.Platform.startup(javafx.application.Platform::exit);
    }
}
