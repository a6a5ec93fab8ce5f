package rawsmith.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.assembly.AssembledToken;
import rawsmith.parser.assembly.Expansions;
import rawsmith.parser.catalog.Catalog;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.meaning.Reading;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;
import rawsmith.parser.workspace.Workspace;

/** {@code rawsmith show}: an object with its copies, variations, patches, plans and templates applied. */
final class ShowCommand implements Command {
    private static final int FORMAT_VERSION = 1;

    /** A plan may name templates, which name nothing further; one that did could lead back to itself. */
    private static final int EXPANSION_LEVELS = 2;

    private enum Format {
        TEXT,
        JSON
    }

    private record Line(AssembledToken token, int depth) {}

    @Override
    public void declare(Syntax syntax) {
        WorkspaceOptions.declare(syntax);
        syntax.requiredOption("--object", "KIND:ID", "The object, such as CREATURE:DWARF.")
                .option("--format", "text|json", "json also says where each token came from. Default: text.");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) throws CommandException, IOException {
        Format format = arguments.choice("--format", Format.TEXT);
        ObjectName name = ObjectName.parse(arguments.text("--object"));
        Analysis analysis = Analysis.of(WorkspaceOptions.load(arguments), List.of());
        RawObject object = name.findIn(analysis);
        boolean complete = analysis.assembly(object).isComplete();
        List<Line> lines = lines(analysis.meaning(object).assembled(), analysis.catalog());
        if (format == Format.JSON) {
            printJson(object, complete, lines, analysis.workspace(), terminal);
        } else {
            for (Line line : lines) {
                terminal.line("\t".repeat(line.depth) + line.token.text());
            }
        }
        if (!complete) {
            terminal.complain(name + " is incomplete: something that it is built from is not loaded (see --game)");
        }
        return ExitStatus.OK;
    }

    private static List<Line> lines(Reading reading, Catalog catalog) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < reading.size(); i++) {
            // A plan's opening token looks just like a use of that plan.
            addExpanded(new Line(reading.token(i), reading.depth(i)), i == 0 ? 0 : EXPANSION_LEVELS, catalog, lines);
        }
        return lines;
    }

    private static void addExpanded(Line line, int levels, Catalog catalog, List<Line> lines) {
        lines.add(line);
        if (levels > 0) {
            for (AssembledToken inner : Expansions.of(line.token, catalog)) {
                addExpanded(new Line(inner, line.depth + 1), levels - 1, catalog, lines);
            }
        }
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
        json.writeStringField("name", line.token.name());
        json.writeArrayFieldStart("arguments");
        for (String argument : line.token.fieldsFrom(1)) {
            json.writeString(argument);
        }
        json.writeEndArray();
        json.writeNumberField("depth", line.depth);
        writePlace("origin", line.token.source(), workspace, json);
        Token call = line.token.call();
        if (call != null) {
            writePlace("via", call, workspace, json);
        }
        json.writeEndObject();
    }

    private static void writePlace(String name, Token token, Workspace workspace, JsonGenerator json)
            throws IOException {
        SyntaxTree tree = workspace.treeOf(token);
        json.writeObjectFieldStart(name);
        json.writeStringField("file", ReportPaths.shown(token.file()).toString());
        json.writeNumberField("line", tree.line(token));
        json.writeNumberField("column", tree.lines().columnAt(tree.span(token).start()));
        json.writeEndObject();
    }
}
