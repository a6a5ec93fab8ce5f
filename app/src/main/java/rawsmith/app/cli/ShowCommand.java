package rawsmith.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.ResolvedView;
import rawsmith.parser.editing.navigation.ResolvedView.Line;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** {@code rawsmith show}: an object with its copies, variations, patches, plans and templates applied. */
final class ShowCommand implements CliCommand {
    private static final int FORMAT_VERSION = 1;

    private enum Format {
        TEXT,
        JSON
    }

    @Override
    public void declare(CommandSyntax syntax) {
        WorkspaceOptions.declare(syntax);
        syntax.requiredOption("--object", "KIND:ID", "The object, such as CREATURE:DWARF.")
                .option("--format", "text|json", "json also says where each token came from. Default: text.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        Format format = arguments.choice("--format", Format.TEXT);
        ObjectName name = ObjectName.parse(arguments.text("--object"));
        Analysis analysis = Analysis.of(WorkspaceOptions.load(arguments), List.of());
        RawObject object = name.findIn(analysis);
        boolean complete = analysis.assembly(object).isComplete();
        List<Line> lines = ResolvedView.of(analysis, object);
        if (format == Format.JSON) {
            printJson(object, complete, lines, analysis.workspace(), terminal);
        } else {
            for (Line line : lines) {
                terminal.line("\t".repeat(line.depth()) + line.token().text());
            }
        }
        if (!complete) {
            terminal.complain(name + " is incomplete: something that it is built from is not loaded (see --game)");
        }
        return ExitStatus.OK;
    }

    private static void printJson(
            RawObject object, boolean complete, List<Line> lines, Workspace workspace, Terminal terminal)
            throws IOException {
        try (JsonGenerator json = JsonOutput.open(terminal)) {
            json.writeStartObject();
            json.writeNumberField("version", FORMAT_VERSION);
            json.writeStringField("kind", object.kind());
            json.writeStringField("id", object.id());
            json.writeBooleanField("complete", complete);
            json.writeArrayFieldStart("tokens");
            for (Line line : lines) {
                writeToken(line, workspace, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeToken(Line line, Workspace workspace, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", line.token().name());
        json.writeArrayFieldStart("arguments");
        for (String argument : line.token().fieldsFrom(1)) {
            json.writeString(argument);
        }
        json.writeEndArray();
        json.writeNumberField("depth", line.depth());
        writePlace("origin", line.token().source(), workspace, json);
        Token call = line.token().call();
        if (call != null) {
            writePlace("via", call, workspace, json);
        }
        json.writeEndObject();
    }

    static void writePlace(String name, Token token, Workspace workspace, JsonGenerator json) throws IOException {
        SyntaxTree tree = workspace.treeOf(token);
        json.writeObjectFieldStart(name);
        json.writeStringField("file", ReportPaths.shown(token.file()).toString());
        json.writeNumberField("line", tree.line(token));
        json.writeNumberField("column", tree.lines().columnAt(tree.span(token).start()));
        json.writeEndObject();
    }
}
