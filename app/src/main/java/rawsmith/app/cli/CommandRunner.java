package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs what a command line asks for, and turns every failure into one line and exit status 2. */
public final class CommandRunner {
    private final Terminal terminal;
    private final WindowOpener window;
    private boolean windowWanted;

    public CommandRunner(Terminal terminal, WindowOpener window) {
        this.terminal = terminal;
        this.window = window;
    }

    /** Returns the exit status. */
    public int run(List<String> words) {
        try {
            ExitStatus status = dispatch(words);
            terminal.flush();
            return status.code();
        } catch (CommandException | IOException | RuntimeException | Error failure) {
            String message = FailureMessage.of(failure);
            terminal.complain(message);
            if (System.getenv("RAWSMITH_DEBUG") != null) {
                terminal.trace(failure);
            }
            if (windowWanted) {
                window.failed(message, failure);
            }
            return ExitStatus.NOT_CARRIED_OUT.code();
        }
    }

    private ExitStatus dispatch(List<String> words) throws CommandException, IOException {
        CommandTable entry = CommandTable.startOf(words);
        if (entry != null && entry.givesWayToPaths(words, Path.of(""))) {
            terminal.complain("opening \"" + words.get(0) + "\", which is here; to run the command of that name, "
                    + "give it one of its options or run it from another folder");
            entry = null;
        }
        if (entry != null) {
            return run(
                    entry.create(),
                    entry.emptySyntax(),
                    words.subList(entry.words().size(), words.size()));
        }
        if (!words.isEmpty() && words.get(0).equals("render")) {
            return explainRender(words);
        }
        windowWanted = true;
        return run(new WindowCommand(window), new CommandSyntax("rawsmith", WindowCommand.SUMMARY), words);
    }

    private ExitStatus run(CliCommand command, CommandSyntax syntax, List<String> words)
            throws CommandException, IOException {
        command.declare(syntax);
        GivenArguments arguments = syntax.parse(words);
        if (arguments.has("--help")) {
            terminal.lines(syntax.help());
            return ExitStatus.OK;
        }
        return command.run(arguments, terminal);
    }

    private ExitStatus explainRender(List<String> words) throws CommandException, IOException {
        if (!words.contains("--help") && !words.contains("-h")) {
            throw new CommandException("render needs \"sheet\" or \"creature\" next; see \"rawsmith render --help\"");
        }
        terminal.lines("Usage: rawsmith render sheet|creature ...\n\n" + CommandTable.overview("render"));
        return ExitStatus.OK;
    }
}
