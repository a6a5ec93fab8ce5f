package rawsmith.app.base.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The commands that hand a file or an address to another program. None goes through a shell. */
public enum DesktopPrograms {
    WINDOWS,
    MAC,
    LINUX;

    public static DesktopPrograms here() {
        return Host.isWindows() ? WINDOWS : Host.isMac() ? MAC : LINUX;
    }

    /** Opens a file or a web address with the program that the system has for it. */
    public List<String> open(String target) {
        return switch (this) {
            case WINDOWS -> List.of("rundll32.exe", "url.dll,FileProtocolHandler", target);
            case MAC -> List.of("open", target);
            case LINUX -> List.of("xdg-open", target);
        };
    }

    public List<String> openWith(String program, Path file) {
        return this == MAC && program.endsWith(".app")
                ? List.of("open", "-a", program, file.toString())
                : List.of(program, file.toString());
    }

    /** Opens the folder that holds the path, with the path selected where the system can do that. */
    public List<String> showInFolder(Path path) {
        return switch (this) {
            case WINDOWS -> List.of("explorer.exe", "/select,", path.toString());
            case MAC -> List.of("open", "-R", path.toString());
            case LINUX ->
                open(Objects.requireNonNullElse(path.getParent(), path).toString());
        };
    }

    /** The program outlives Rawsmith. */
    public static Process start(List<String> command) throws IOException {
        try {
            return new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException failure) {
            throw new IOException("The program " + command.get(0) + " could not be started.", failure);
        }
    }
}
