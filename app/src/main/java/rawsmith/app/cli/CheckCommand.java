package rawsmith.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.app.base.store.Log;
import rawsmith.parser.checks.analysis.AllChecks;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.workspace.Workspace;

/** {@code rawsmith check}: the problems that the window would show. */
final class CheckCommand implements CliCommand {
    private enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Override
    public void declare(CommandSyntax syntax) {
        WorkspaceOptions.declare(syntax);
        syntax.repeatableOption("--ignore", "CODE", "Leave out problems with this code, such as missing-image.")
                .option("--format", "text|json|sarif", "The form of the report. Default: text.")
                .option("--out", "FILE", "Write the report to this file, in UTF-8. Default: standard output.")
                .footer("Exit status: 0 no errors (there may be warnings), 1 errors, 2 could not check.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        Format format = arguments.choice("--format", Format.TEXT);
        OutFile out = arguments.has("--out") && !OutFile.isStandardOutput(arguments) ? new OutFile(arguments) : null;
        Workspace workspace = WorkspaceOptions.load(arguments);
        if (out != null) {
            out.protect(workspace);
            out.protectImagesAndScripts(workspace);
        }
        Analysis analysis = Analysis.of(workspace);
        for (Throwable failure : analysis.failures()) {
            Log.failure("A check failed", failure);
        }
        List<String> ignored = arguments.all("--ignore");
        mentionUnknown(ignored, terminal);
        CheckResult result = new CheckResult(workspace.reportedFileCount(), without(ignored, analysis.problems()));
        if (out == null) {
            print(result, format, terminal);
        } else {
            out.write(file -> print(result, format, file));
        }
        return result.count(Severity.ERROR) == 0 ? ExitStatus.OK : ExitStatus.INPUT_ERRORS;
    }

    private static void print(CheckResult result, Format format, Terminal terminal) throws IOException {
        switch (format) {
            case TEXT -> TextReport.print(result, terminal);
            case JSON -> JsonReport.print(result, terminal);
            case SARIF -> SarifReport.print(result, terminal);
        }
    }

    private static List<Problem> without(List<String> codes, List<Problem> problems) {
        List<Problem> kept = new ArrayList<>();
        for (Problem problem : problems) {
            if (!codes.contains(problem.code().id())) {
                kept.add(problem);
            }
        }
        return kept;
    }

    /** Not a failure: the script may have been written for a later Rawsmith, which has more codes. */
    private static void mentionUnknown(List<String> ignored, Terminal terminal) {
        if (ignored.isEmpty()) {
            return;
        }
        Set<String> known = new HashSet<>();
        for (ProblemCode code : AllChecks.codes()) {
            known.add(code.id());
        }
        for (String code : ignored) {
            if (!known.contains(code)) {
                String nearest = Spelling.nearest(code, known);
                terminal.complain("--ignore " + code + " has no effect, as no problem has that code"
                        + (nearest == null ? "" : "; did you mean " + nearest + "?"));
            }
        }
    }
}
