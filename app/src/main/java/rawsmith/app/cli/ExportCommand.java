package rawsmith.app.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.export.AssembledObject;
import rawsmith.parser.objects.export.Definitions;
import rawsmith.parser.objects.export.ExportWriter;

/** Writes the assembled objects as JSON. */
final class ExportCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        WorkspaceOptions.declare(syntax);
        syntax.requiredOption(
                "--out",
                "FILE.json",
                "Where to write the objects that PATH defines or patches; - for standard output.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        OutFile out = OutFile.isStandardOutput(arguments) ? null : new OutFile(arguments);
        Workspace workspace = WorkspaceOptions.load(arguments);
        if (out != null) {
            out.protect(workspace);
        }
        List<AssembledObject> objects =
                new Definitions(Analysis.of(workspace, List.of()).meanings()).reported();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ExportWriter.write(objects, workspace.version().toString(), json);
        if (out == null) {
            terminal.lines(json.toString(StandardCharsets.UTF_8));
        } else {
            out.write(json.toByteArray());
        }
        return ExitStatus.OK;
    }
}
