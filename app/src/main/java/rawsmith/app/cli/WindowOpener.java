package rawsmith.app.cli;

import java.nio.file.Path;
import java.util.List;

/** How the command line opens the window without depending on JavaFX. */
public interface WindowOpener {
    /** Shows the window on the given absolute paths, and returns when it has closed. */
    void open(List<Path> paths) throws CommandException;

    /** Told why the window was not opened, after standard error has been, which a desktop's menu shows nobody. */
    default void failed(String message, Throwable cause) {}
}
