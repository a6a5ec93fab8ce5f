package rawsmith.app.cli;

import java.io.IOException;
import rawsmith.app.base.store.UserFolders;
import rawsmith.parser.checks.release.ReleaseChecks;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.install.ModZip;
import rawsmith.parser.mods.install.ReplacedCopies;
import rawsmith.parser.mods.install.WorkshopStager;

/** {@code rawsmith pack}: makes a mod ready for players, as a zip or for the Workshop. */
final class PackCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        ModRequest.declare(syntax);
        syntax.option("--out", "FILE.zip", "Write the mod into this zip.")
                .flag("--workshop", "Stage the mod in mods/mod_upload, from where the game publishes it.")
                .footer("Version control, backups, art sources and what rawsmith.toml names are left out.\n"
                        + ModRequest.EXIT_STATUS);
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        boolean workshop = arguments.has("--workshop");
        if (workshop == arguments.has("--out")) {
            throw new CommandException("pack needs either --out FILE.zip or --workshop; see \"rawsmith pack --help\"");
        }
        ModRequest request = new ModRequest(
                arguments, workshop ? ReleaseChecks.Destination.WORKSHOP : ReleaseChecks.Destination.ZIP, terminal);
        GameFolders game = workshop ? request.game() : null;
        if (!request.passes()) {
            return ExitStatus.INPUT_ERRORS;
        }
        if (game == null) {
            request.report(ModZip.write(request.mod(), arguments.path("--out")));
        } else {
            request.report(WorkshopStager.stage(request.mod(), game, new ReplacedCopies(UserFolders.data())));
            terminal.line("Publish it from the game's Mods screen.");
        }
        return ExitStatus.OK;
    }
}
