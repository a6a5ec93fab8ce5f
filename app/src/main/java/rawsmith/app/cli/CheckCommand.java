package rawsmith.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.app.base.store.Log;
import rawsmith.parser.checks.analysis.AllChecks;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.checks.release.StaleCopyCheck;
import rawsmith.parser.editing.assist.BulkFixes;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.load.EditedFiles;
import rawsmith.parser.mods.load.LoadProgress;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.workspace.Workspace;

/** {@code rawsmith check}: the problems that the window would show. */
final class CheckCommand implements CliCommand {
    private enum Format {
        GROUPED,
        TEXT,
        JSON,
        SARIF
    }

    CheckCommand() {
        Schema.readInBackground();
    }

    @Override
    public void declare(CommandSyntax syntax) {
        PresetOption.declare(syntax);
        syntax.repeatableOption("--ignore", "CODE", "Leave out problems with this code, such as missing-image.")
                .option(
                        "--format",
                        "FORMAT",
                        "grouped (each cause once), text (a line for each place), json or sarif. Default: grouped on a terminal, else text.")
                .flag("--info", "In the grouped report, show advice too instead of only counting it.")
                .flag("--fix", "Take the fixes that are certain, save the files, and report what is left.")
                .flag("--diff", "Print what --fix would change, as a unified diff, and change nothing.")
                .option("--out", "FILE", "Write the report to this file, in UTF-8. Default: standard output.")
                .footer("Exit status: 0 no errors (there may be warnings), 1 errors, 2 could not check.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        OutFile out = arguments.has("--out") && !OutFile.isStandardOutput(arguments) ? new OutFile(arguments) : null;
        Format format = arguments.choice("--format", out == null && terminal.isScreen() ? Format.GROUPED : Format.TEXT);
        if (arguments.has("--diff") && arguments.has("--format")) {
            throw new CommandException("--diff prints no report, so it cannot be used with --format");
        }
        Workspace preset = PresetOption.load(arguments, LoadProgress.NONE);
        Workspace workspace = preset != null ? preset : WorkspaceOptions.load(arguments);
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
        if (arguments.has("--fix") && !arguments.has("--diff")) {
            analysis = fix(analysis, ignored, terminal);
        }
        List<Problem> problems = new ArrayList<>(analysis.problems());
        problems.addAll(analysis.problemsOf(StaleCopyCheck.of(analysis.workspace())));
        CheckResult result = new CheckResult(workspace.reportedFileCount(), without(ignored, problems));
        OutFile.Report report = arguments.has("--diff")
                ? diff(analysis, ignored, terminal)
                : report(result, analysis.workspace(), format, arguments.has("--info"));
        if (out == null) {
            report.printOn(terminal);
        } else {
            out.write(report);
        }
        return result.count(Severity.ERROR) == 0 ? ExitStatus.OK : ExitStatus.INPUT_ERRORS;
    }

    private static OutFile.Report report(CheckResult result, Workspace workspace, Format format, boolean withInfo) {
        return terminal -> {
            switch (format) {
                case GROUPED -> new GroupedReport(workspace, terminal).print(result, withInfo);
                case TEXT -> TextReport.print(result, terminal);
                case JSON -> JsonReport.print(result, terminal);
                case SARIF -> SarifReport.print(result, terminal);
            }
        };
    }

    /** Saves all the mended files or none, and gives the analysis of what is left. */
    private static Analysis fix(Analysis analysis, List<String> ignored, Terminal terminal) throws IOException {
        BulkFixes.Mended mended = mend(analysis, ignored);
        EditedFiles.save(analysis.workspace(), mended.analysis().workspace());
        terminal.complain("mended " + TextReport.counted(mended.fixes(), "place"));
        return mended.analysis();
    }

    private static OutFile.Report diff(Analysis analysis, List<String> ignored, Terminal terminal) {
        BulkFixes.Mended mended = mend(analysis, ignored);
        terminal.complain("--fix would mend " + TextReport.counted(mended.fixes(), "place"));
        return output -> FixDiff.print(analysis.workspace(), mended.analysis().workspace(), output);
    }

    private static BulkFixes.Mended mend(Analysis analysis, List<String> ignored) {
        return BulkFixes.takeCertain(
                analysis, problem -> !ignored.contains(problem.code().id()));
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
