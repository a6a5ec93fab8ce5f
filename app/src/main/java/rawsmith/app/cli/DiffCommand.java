package rawsmith.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import rawsmith.parser.mods.load.ComparedVersions;
import rawsmith.parser.objects.compare.Differences;
import rawsmith.parser.objects.compare.ObjectChange;

/** {@code rawsmith diff}: how the assembled objects of two mods, or two releases of the game, differ. */
final class DiffCommand implements CliCommand {
    private static final int FORMAT_VERSION = 1;

    private enum Format {
        TEXT,
        JSON
    }

    @Override
    public void declare(CommandSyntax syntax) {
        syntax.parameter("OLD", "A raw file, a mod, a zip, a folder of mods or a release of the game.")
                .parameter("NEW", "What to compare it with.");
        WorkspaceOptions.declareGame(syntax);
        syntax.option("--format", "FORMAT", "text or json. Default: text.")
                .footer("Exit status: 0 the same, 1 different, 2 could not compare.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        Format format = arguments.choice("--format", Format.TEXT);
        List<ObjectChange> changes = Differences.between(ComparedVersions.load(
                arguments.path("OLD"),
                arguments.path("NEW"),
                WorkspaceOptions.game(arguments),
                WorkspaceOptions.version(arguments),
                new SlowLoadNotice(terminal)));
        if (format == Format.JSON) {
            printJson(changes, terminal);
        } else {
            printText(changes, terminal);
        }
        return changes.isEmpty() ? ExitStatus.OK : ExitStatus.INPUT_ERRORS;
    }

    /** An object that came or went whole gets one line. */
    private static void printText(List<ObjectChange> changes, Terminal terminal) throws IOException {
        for (ObjectChange change : changes) {
            terminal.line(change.change().label() + " " + change.key());
            if (change.change() == ObjectChange.Change.CHANGED) {
                for (ObjectChange.Line line : change.lines()) {
                    terminal.line("  " + line.shown());
                }
            }
        }
        terminal.line(changes.isEmpty() ? "The objects are the same." : Differences.summary(changes));
    }

    /** Scripts depend on these names: add to them, never change them. */
    private static void printJson(List<ObjectChange> changes, Terminal terminal) throws IOException {
        try (JsonGenerator json = JsonOutput.open(terminal)) {
            json.writeStartObject();
            json.writeNumberField("version", FORMAT_VERSION);
            json.writeArrayFieldStart("objects");
            for (ObjectChange change : changes) {
                json.writeStartObject();
                json.writeStringField("kind", change.key().kind());
                json.writeStringField("id", change.key().id());
                json.writeStringField("change", change.change().label());
                JsonOutput.writeStrings(json, "added", change.tokens(ObjectChange.Change.ADDED));
                JsonOutput.writeStrings(json, "removed", change.tokens(ObjectChange.Change.REMOVED));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }
}
