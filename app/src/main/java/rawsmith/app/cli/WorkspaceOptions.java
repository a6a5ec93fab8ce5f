package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Workspace;

/** PATH, {@code --game} and {@code --game-version}, which every command that loads raws shares. */
final class WorkspaceOptions {
    static final String PATH_HELP =
            "A raw file, a mod, a folder of mods or a raw folder. Several load in the order given.";

    private WorkspaceOptions() {}

    /** Declares PATH... and the two options. */
    static void declare(CommandSyntax syntax) {
        syntax.parameters("PATH", PATH_HELP);
        declareGame(syntax);
    }

    /** Declares the two options alone. */
    static void declareGame(CommandSyntax syntax) {
        syntax.option(
                        "--game",
                        "DIR|none",
                        "What loads first: an install or a folder of vanilla modules. Default: the install if one is"
                                + " found, else a built-in list of vanilla IDs.")
                .option("--game-version", "V", "The version of the game to assume, such as 0.47, 50 or 53.");
    }

    /** Loads PATH... on top of the game. */
    static Workspace load(GivenArguments arguments) throws CommandException, IOException {
        return load(arguments, arguments.paths("PATH"));
    }

    static Workspace load(GivenArguments arguments, List<Path> paths) throws CommandException, IOException {
        return new WorkspaceLoader().load(paths, game(arguments), version(arguments));
    }

    static GameChoice game(GivenArguments arguments) throws CommandException {
        String game = arguments.optional("--game");
        if (game == null) {
            return GameChoice.FIND;
        }
        return game.equals("none") ? GameChoice.NONE : new GameChoice.Folder(arguments.path("--game"));
    }

    static @Nullable GameVersion version(GivenArguments arguments) throws CommandException {
        String written = arguments.optional("--game-version");
        if (written == null) {
            return null;
        }
        GameVersion version = GameVersion.parse(written).orElse(null);
        if (version == null) {
            throw new CommandException(
                    "--game-version takes a release such as 0.47, 50 or 53.15, not \"" + written + '"');
        }
        return version;
    }
}
