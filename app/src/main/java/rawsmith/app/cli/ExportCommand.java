package rawsmith.app.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.export.Definitions;
import rawsmith.parser.export.ExportWriter;
import rawsmith.parser.io.AtomicSave;
import rawsmith.parser.model.Definition;
import rawsmith.parser.workspace.Workspace;

/** Writes the assembled objects as JSON. */
final class ExportCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        WorkspaceOptions.declare(syntax);
        syntax.requiredOption("--out", "FILE.json", "Where to write the objects that PATH defines or patches.");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) throws CommandException, IOException {
        Path out = arguments.path("--out");
        Workspace workspace = WorkspaceOptions.load(arguments);
        WorkspaceOptions.protect(workspace, out);
        List<Definition> objects =
                new Definitions(Analysis.of(workspace, List.of()).meanings()).reported();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ExportWriter.write(objects, workspace.version().toString(), json);
        AtomicSave.write(out, json.toByteArray());
        return ExitStatus.OK;
    }
}
