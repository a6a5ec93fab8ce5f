package rawsmith.app;

import java.util.List;
import rawsmith.app.cli.CommandRunner;
import rawsmith.app.cli.Terminal;

/** The program's entry point: runs a command, or opens the window. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new CommandRunner(Terminal.standard(), new DesktopWindow()).run(List.of(arguments)));
    }
}
