package rawsmith.app;

import java.io.IOException;
import java.util.List;
import rawsmith.app.base.store.Log;
import rawsmith.app.base.store.OldWindowsData;
import rawsmith.app.base.system.ConsoleStream;
import rawsmith.app.base.system.Host;
import rawsmith.app.base.system.SystemMessage;
import rawsmith.app.base.system.WindowsArguments;
import rawsmith.app.cli.BackgroundFailures;
import rawsmith.app.cli.CommandRunner;
import rawsmith.app.cli.Terminal;

/** The program's entry point: runs a command, or opens the window. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = Terminal.standard();
        if (Host.isWindows()) {
            copyOldData(terminal);
        }
        System.exit(run(List.of(arguments), terminal));
    }

    static int run(List<String> words, Terminal terminal) {
        Thread.setDefaultUncaughtExceptionHandler(new BackgroundFailures(ConsoleStream.standardError()));
        return new CommandRunner(terminal, new DesktopWindow()).run(WindowsArguments.restore(words));
    }

    private static void copyOldData(Terminal terminal) {
        try {
            OldWindowsData.copyOnce();
        } catch (IOException failure) {
            String message = failure.getMessage() + ". Rawsmith tries again at its next start. Until that has worked, "
                    + "do not uninstall Rawsmith 1.0, which would delete the old folder.";
            Log.failure(message, failure);
            terminal.complain(message);
            if (Host.lacksConsole()) {
                SystemMessage.show(message);
            }
        }
    }
}
