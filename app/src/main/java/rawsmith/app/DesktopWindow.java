package rawsmith.app;

import java.nio.file.Path;
import java.util.List;
import rawsmith.app.cli.CommandException;
import rawsmith.app.cli.WindowOpener;
import rawsmith.app.window.RawsmithWindow;

/** The only bridge from the command line to JavaFX, none of which loads until {@link #open} is called. */
final class DesktopWindow implements WindowOpener {
    private static final String INSTEAD = "; \"rawsmith check PATH\" checks a mod without one";

    @Override
    public void open(List<Path> paths) throws CommandException {
        String display = System.getenv().getOrDefault("DISPLAY", "");
        if (display.isEmpty() && needsX11()) {
            throw new CommandException("there is no display to open the window on (DISPLAY is not set)" + INSTEAD);
        }
        try {
            RawsmithWindow.launch(paths);
        } catch (UnsupportedOperationException e) {
            // This is how JavaFX reports both an X server that does not answer and a missing GTK.
            String message = String.valueOf(e.getMessage());
            if (message.contains("DISPLAY")) {
                throw new CommandException("the display " + display + " cannot be opened" + INSTEAD, e);
            }
            throw new CommandException("the window cannot start: " + message, e);
        }
    }

    private static boolean needsX11() {
        String system = System.getProperty("os.name");
        return !system.startsWith("Windows") && !system.startsWith("Mac");
    }
}
