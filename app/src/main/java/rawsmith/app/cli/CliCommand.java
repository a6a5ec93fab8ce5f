package rawsmith.app.cli;

import java.io.IOException;

/** One thing that can be asked for on the command line. {@link CommandTable} lists them all. */
interface CliCommand {
    /** Declares the parameters and options. {@code --help} is added for every command. */
    void declare(CommandSyntax syntax);

    /** Either exception ends the program with status 2 and the exception's message on standard error. */
    ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException;
}
