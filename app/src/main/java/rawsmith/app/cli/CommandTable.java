package rawsmith.app.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every named command. Only the one that is asked for gets loaded. */
enum CommandTable {
    CHECK("check", "Report the mistakes in raws."),
    CONFLICTS("conflicts", "List what mods take from each other, and propose an order."),
    DIFF("diff", "Compare the objects of two mods or releases."),
    SHOW("show", "Print an object as the game assembles it."),
    EXPLAIN("explain", "Say what an object is, in a player's terms."),
    GET("get", "Print the arguments of a token in one file."),
    SET("set", "Change or add a token, and no other bytes."),
    UNSET("unset", "Remove a token, and no other bytes."),
    EXPORT("export", "Write assembled objects as JSON."),
    LSP("lsp", "Serve the Language Server Protocol to another editor."),
    INSTALL("install", "Copy a mod into the game, to test it."),
    PACK("pack", "Zip a mod, or stage it for the Steam Workshop."),
    RENDER_SHEET("render sheet", "Draw one tile of a sheet into a PNG."),
    RENDER_CREATURE("render creature", "Draw a creature's sprite into a PNG.");

    /** The commands of release 1.0. This list never grows, and start.sh has it too. */
    private static final List<String> FIRST_RELEASE =
            List.of("check", "show", "get", "set", "unset", "export", "render");

    private final String spelling;
    private final String summary;

    CommandTable(String spelling, String summary) {
        this.spelling = spelling;
        this.summary = summary;
    }

    /** The command that the words begin with. */
    static @Nullable CommandTable startOf(List<String> words) {
        for (CommandTable entry : values()) {
            List<String> name = entry.words();
            if (words.size() >= name.size() && words.subList(0, name.size()).equals(name)) {
                return entry;
            }
        }
        return null;
    }

    /** A line of help for each command whose name begins with the prefix. */
    static String overview(String prefix) {
        StringBuilder overview = new StringBuilder("Commands, each with its own --help:\n");
        for (CommandTable entry : values()) {
            if (entry.spelling.startsWith(prefix)) {
                overview.append(String.format("  %-18s%s\n", entry.spelling, entry.summary));
            }
        }
        return overview.toString();
    }

    /**
     * Whether the words are paths to open after all. Before a command was added, its name could open a folder of that
     * name, and it still does.
     */
    boolean givesWayToPaths(List<String> given, Path workingFolder) {
        if (FIRST_RELEASE.contains(given.get(0))) {
            return false;
        }
        for (String word : given) {
            if (!word.equals("--") && !exists(workingFolder, word)) {
                return false;
            }
        }
        return true;
    }

    private static boolean exists(Path folder, String word) {
        try {
            return !word.isEmpty() && Files.exists(folder.resolve(word));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    List<String> words() {
        return List.of(spelling.split(" ", -1));
    }

    CommandSyntax emptySyntax() {
        return new CommandSyntax("rawsmith " + spelling, summary);
    }

    CliCommand create() {
        return switch (this) {
            case CHECK -> new CheckCommand();
            case CONFLICTS -> new ConflictsCommand();
            case DIFF -> new DiffCommand();
            case SHOW -> new ShowCommand();
            case EXPLAIN -> new ExplainCommand();
            case GET -> new GetCommand();
            case SET -> new SetCommand();
            case UNSET -> new UnsetCommand();
            case EXPORT -> new ExportCommand();
            case LSP -> new LspCommand();
            case INSTALL -> new InstallCommand();
            case PACK -> new PackCommand();
            case RENDER_SHEET -> new RenderSheetCommand();
            case RENDER_CREATURE -> new RenderCreatureCommand();
        };
    }
}
