package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rawsmith.app.base.Version;

/** {@code rawsmith [PATH...]}: what runs when no command is named. */
final class WindowCommand implements CliCommand {
    static final String SUMMARY = "Edit Dwarf Fortress raws in a window, or run one of the commands below.";

    private final WindowOpener window;

    WindowCommand(WindowOpener window) {
        this.window = window;
    }

    @Override
    public void declare(CommandSyntax syntax) {
        syntax.optionalParameters("PATH", "Raw files or mods to open. With none: the last workspace, or a sample mod.")
                .flag("--version", "Print the version.")
                .footer(CommandTable.overview("")
                        + "\nExit status: 0 no errors, 1 errors in the input, 2 the command could not be carried out.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        if (arguments.has("--version")) {
            terminal.line("Rawsmith " + Version.current());
            return ExitStatus.OK;
        }
        List<Path> paths = new ArrayList<>();
        for (Path path : arguments.paths("PATH")) {
            if (Files.notExists(path)) {
                throw new CommandException(path + ": no such file, folder or command; see \"rawsmith --help\"");
            }
            paths.add(path.toAbsolutePath());
        }
        window.open(paths);
        return ExitStatus.OK;
    }
}
