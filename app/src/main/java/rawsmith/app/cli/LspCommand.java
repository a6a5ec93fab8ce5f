package rawsmith.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import rawsmith.app.cli.lsp.LspConnection;

/** {@code rawsmith lsp}: the window's help inside another editor. */
final class LspCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        syntax.flag("--stdio", "Changes nothing: the server always uses standard input and output. Editors pass it.");
        WorkspaceOptions.declareGame(syntax);
        syntax.footer(
                "An editor starts this command, and names the mod. The manual has set-ups for VS Code and Neovim.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        // The protocol counts bytes, so it bypasses the terminal's escaping.
        boolean orderly = LspConnection.serve(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                WorkspaceOptions.game(arguments),
                WorkspaceOptions.version(arguments));
        return orderly ? ExitStatus.OK : ExitStatus.INPUT_ERRORS;
    }
}
