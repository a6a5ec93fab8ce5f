package rawsmith.app;

import java.util.List;
import rawsmith.app.cli.CommandRunner;
import rawsmith.app.cli.Terminal;

/** The program's entry point: runs a command, or opens the window. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), Terminal.standard()));
    }

    static int run(List<String> words, Terminal terminal) {
        return new CommandRunner(terminal, new DesktopWindow()).run(words);
    }
}
