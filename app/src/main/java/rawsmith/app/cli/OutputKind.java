package rawsmith.app.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who reads standard output. */
enum OutputKind {
    /** A pipe or a file, and so most likely a script. */
    PIPE,
    SCREEN,
    COLOR_SCREEN;

    static OutputKind ofThisProcess() {
        return hasTerminal()
                ? screen(System.getenv(), System.getProperty("os.name", "").startsWith("Windows"))
                : PIPE;
    }

    static OutputKind screen(Map<String, String> environment, boolean windows) {
        boolean refused = !environment.getOrDefault("NO_COLOR", "").isEmpty() || "dumb".equals(environment.get("TERM"));
        // The old console of Windows prints colour codes as text. The terminals that understand them name themselves.
        boolean understood = !windows
                || Stream.of("WT_SESSION", "TERM", "TERM_PROGRAM", "ANSICON", "ConEmuPID")
                        .anyMatch(environment::containsKey);
        return understood && !refused ? COLOR_SCREEN : SCREEN;
    }

    private static boolean hasTerminal() {
        // Where the system says what the output is, that is best: Java has no console if only the input is redirected.
        try {
            String output = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
            return output.startsWith("/dev/pts/") || output.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return isTerminal(System.console());
        }
    }

    // From Java 22 on there can be a console without a terminal, and a new method tells.
    private static boolean isTerminal(@Nullable Console console) {
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
