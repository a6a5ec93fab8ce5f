package rawsmith.app.cli;

import java.io.IOException;
import java.util.List;

/** Changes or adds one token in one file. */
final class SetCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        TokenRequest.declare(syntax)
                .optionalParameters("VALUE", "The token's arguments, apart or joined by colons. None for a flag.")
                .flag("--add", "Add another occurrence rather than change the one that is there.")
                .footer(
                        """
                        Examples:
                          rawsmith set inorganic_mine.txt INORGANIC:MOSS_IRON STATE_COLOR LIQUID BLUE
                          rawsmith set creature_mine.txt CREATURE:MOTH MAXAGE 2 3 --in FEMALE""");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        TokenRequest request = TokenRequest.read(arguments);
        List<String> values = arguments.all("VALUE");
        return request.apply((object, edits) -> arguments.has("--add")
                ? object.add(edits, request.token(), values)
                : object.set(edits, request.token(), values));
    }
}
