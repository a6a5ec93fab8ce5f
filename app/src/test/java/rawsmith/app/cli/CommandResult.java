package rawsmith.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** What a command line printed and returned, run in this process. */
record CommandResult(int status, String out, String err) {
    static CommandResult run(Object... words) {
        return runWith(
                paths -> {
                    throw new AssertionError("the window was opened on " + paths);
                },
                words);
    }

    static CommandResult runWith(WindowOpener window, Object... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = new CommandRunner(new Terminal(out, err), window)
                .run(Arrays.stream(words).map(String::valueOf).toList());
        return new CommandResult(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
