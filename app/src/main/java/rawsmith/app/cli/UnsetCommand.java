package rawsmith.app.cli;

import java.io.IOException;

/** Removes one token from one file. */
final class UnsetCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        TokenRequest.declare(syntax)
                .optionalParameters("VALUE", "Leading arguments that pick one of several occurrences.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        TokenRequest request = TokenRequest.read(arguments);
        return request.apply((object, edits) -> object.unset(edits, request.token(), arguments.all("VALUE")));
    }
}
