package rawsmith.app.cli;

import java.io.IOException;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** One line a problem, in the form that editors and terminals link to a place, then a count. */
final class TextReport {
    private TextReport() {}

    static void print(CheckResult result, Terminal terminal) throws IOException {
        for (Problem problem : result.problems()) {
            print(problem, terminal);
        }
        int hints = result.count(Severity.INFO);
        terminal.line(counted(result.count(Severity.ERROR), "error") + ", "
                + counted(result.count(Severity.WARNING), "warning")
                + (hints == 0 ? "" : ", " + hints + " info")
                + " in " + counted(result.files(), "file"));
    }

    static void print(Problem problem, Terminal terminal) throws IOException {
        terminal.line(ReportPaths.shown(problem.file()) + ":" + problem.line() + ":" + problem.column() + ": "
                + problem.severity().label() + "[" + problem.code().id() + "]: " + problem.message());
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
