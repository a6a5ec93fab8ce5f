package rawsmith.app.cli;

/** PATH, {@code --game} and {@code --game-version}, which every command that loads raws shares. */
final class WorkspaceOptions {
    private WorkspaceOptions() {}

    /** Declares PATH... and the two options. */
    static void declare(Syntax syntax) {
        syntax.parameters(
                "PATH", "A raw file, a mod, a folder of mods or a raw folder. Several load in the order given.");
        declareGame(syntax);
    }

    /** Declares the two options alone. */
    static void declareGame(Syntax syntax) {
        syntax.option(
                        "--game",
                        "DIR|none",
                        "What loads first: an install or a folder of vanilla modules. Default: the install if one is"
                                + " found, else a built-in list of vanilla IDs.")
                .option("--game-version", "V", "The version of the game to assume, such as 0.47, 50 or 53.");
    }
}
