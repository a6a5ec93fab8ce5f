package rawsmith.app.cli;

import java.io.IOException;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.tokens.NamedEdits;
import rawsmith.parser.editing.tokens.Refusal;

/** Prints a token as one file has it. */
final class GetCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        TokenRequest.declare(syntax)
                .footer(
                        """
                        Prints the arguments of each occurrence in FILE itself, joined by colons, one a line;
                        true or false for a flag. The exit status is 1 if the token is absent.
                        For inherited values, see show and export.""");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        TokenRequest request = TokenRequest.read(arguments);
        try {
            NamedEdits object = request.find(Analysis.of(request.workspace(), List.of()));
            for (String line : object.get(request.token())) terminal.line(line);
            return object.has(request.token()) ? ExitStatus.OK : ExitStatus.INPUT_ERRORS;
        } catch (Refusal refusal) {
            throw TokenRequest.failure(refusal);
        }
    }
}
