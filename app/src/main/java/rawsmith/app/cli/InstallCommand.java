package rawsmith.app.cli;

import java.io.IOException;
import rawsmith.app.base.store.UserFolders;
import rawsmith.parser.checks.release.ReleaseChecks;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.install.ModInstaller;
import rawsmith.parser.mods.install.ReplacedCopies;

/** {@code rawsmith install}: puts a mod into the game. */
final class InstallCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        ModRequest.declare(syntax);
        syntax.footer("It copies the mod to mods/ID, and refreshes the game's installed copy of the same version,\n"
                + "which existing worlds read too. A copy of what it replaces is kept.\n" + ModRequest.EXIT_STATUS);
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        ModRequest request = new ModRequest(arguments, ReleaseChecks.Destination.GAME, terminal);
        GameFolders game = request.game();
        if (!request.passes()) {
            return ExitStatus.INPUT_ERRORS;
        }
        request.report(ModInstaller.install(request.mod(), game, new ReplacedCopies(UserFolders.data())));
        return ExitStatus.OK;
    }
}
