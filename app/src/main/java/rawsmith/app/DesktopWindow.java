package rawsmith.app;

import java.nio.file.Path;
import java.util.List;
import rawsmith.app.base.Daemons;
import rawsmith.app.base.store.Log;
import rawsmith.app.base.system.Host;
import rawsmith.app.base.system.OutOfMemory;
import rawsmith.app.base.system.SystemMessage;
import rawsmith.app.cli.CommandException;
import rawsmith.app.cli.WindowOpener;
import rawsmith.app.window.RawsmithWindow;

/** The only bridge from the command line to JavaFX, none of which loads until {@link #open} is called. */
final class DesktopWindow implements WindowOpener {
    private static final String INSTEAD = "; \"rawsmith check PATH\" checks a mod without one";

    /** start.cmd sets this to the exit status by which it wants to hear that it should start the window itself. */
    private static final String HAND_OVER = "rawsmith.windowStatus";

    private boolean shown;
    private boolean starting;

    @Override
    public void open(List<Path> paths) throws CommandException {
        Integer status = Integer.getInteger(HAND_OVER);
        if (status != null) {
            System.exit(status);
        }
        starting = true;
        String display = System.getenv().getOrDefault("DISPLAY", "");
        if (display.isEmpty() && !Host.isWindows() && !Host.isMac()) {
            throw new CommandException("there is no display to open the window on (DISPLAY is not set)" + INSTEAD);
        }
        // Until the window can show notices of its own. It may hold unsaved text by then, so nothing ends the program.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failedInBackground(failure));
        try {
            RawsmithWindow.launch(paths);
        } catch (RuntimeException | Error failure) {
            // This is how JavaFX reports an X server that does not answer.
            if (failure instanceof UnsupportedOperationException
                    && String.valueOf(failure.getMessage()).contains("DISPLAY")) {
                throw new CommandException("the display " + display + " cannot be opened" + INSTEAD, failure);
            }
            throw new CommandException("the window cannot start: " + reason(failure), failure);
        }
    }

    @Override
    public void failed(String message, Throwable cause) {
        // A mistyped command needs neither the log nor a box, where there is a console to say so.
        if (starting || Host.lacksConsole()) {
            Log.failure("Could not start", cause);
            showOnce("Rawsmith could not start.", message);
        }
    }

    private void failedInBackground(Throwable failure) {
        Log.failure("Part of the window failed", failure);
        Daemons.named("message")
                .newThread(() -> showOnce("Part of Rawsmith's window failed.", reason(failure)))
                .start();
    }

    /** Synchronized so that the program does not end under a box that is still being read. */
    private synchronized void showOnce(String headline, String reason) {
        if (!shown) {
            shown = true;
            SystemMessage.show(headline + "\n\nThe reason: " + reason + "\n\nThe details are in " + Log.file());
        }
    }

    private static String reason(Throwable failure) {
        if (OutOfMemory.caused(failure)) {
            return OutOfMemory.advice();
        }
        Throwable first = failure;
        while (first.getCause() != null) {
            first = first.getCause();
        }
        return first.toString();
    }
}
