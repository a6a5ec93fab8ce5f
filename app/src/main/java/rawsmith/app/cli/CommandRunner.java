package rawsmith.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Runs what a command line asks for, and turns every failure into one line and exit status 2. */
public final class CommandRunner {
    private final Terminal terminal;
    private final WindowOpener window;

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
        } catch (CommandException e) {
            terminal.complain(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            terminal.complain(describe(e));
        } catch (UncheckedIOException e) {
            terminal.complain(e.getCause() == null ? e.toString() : describe(e.getCause()));
        } catch (OutOfMemoryError e) {
            terminal.complain("out of memory; allow more with, for example, _JAVA_OPTIONS=-Xmx8g");
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            if (System.getenv("RAWSMITH_DEBUG") != null) {
                throw e;
            }
            terminal.complain("internal error: " + e + "; RAWSMITH_DEBUG=1 prints the details for a bug report");
        }
        return ExitStatus.NOT_CARRIED_OUT.code();
    }

    private ExitStatus dispatch(List<String> words) throws CommandException, IOException {
        CommandTable entry = CommandTable.startOf(words);
        if (entry != null) {
            return run(
                    entry.create(),
                    entry.emptySyntax(),
                    words.subList(entry.words().size(), words.size()));
        }
        if (!words.isEmpty() && words.get(0).equals("render")) {
            return explainRender(words);
        }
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

    /** The JDK's two commonest file exceptions name the file but not the cause. */
    private static String describe(IOException e) {
        if (e instanceof NoSuchFileException missing && missing.getReason() == null) {
            return missing.getFile() + ": no such file or folder";
        }
        if (e instanceof AccessDeniedException denied && denied.getReason() == null) {
            return denied.getFile() + ": permission denied";
        }
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }
}
