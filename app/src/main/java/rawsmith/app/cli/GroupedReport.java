package rawsmith.app.cli;

import static rawsmith.app.cli.TextStyle.BLUE;
import static rawsmith.app.cli.TextStyle.BOLD;
import static rawsmith.app.cli.TextStyle.GREEN;
import static rawsmith.app.cli.TextStyle.PLAIN;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import rawsmith.parser.mods.problem.CauseGroup;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** {@code check --format grouped}, for people: each cause once, with its line, its cure and its count. */
final class GroupedReport {
    private static final int WIDEST_SOURCE = 110;
    private static final int SHOWN_BEFORE_MARK = 40;
    private static final int MOST_OTHER_PLACES = 2;

    private final Workspace workspace;
    private final Terminal terminal;

    GroupedReport(Workspace workspace, Terminal terminal) {
        this.workspace = workspace;
        this.terminal = terminal;
    }

    /** The gravest come last, where a terminal leaves them in sight. */
    void print(CheckResult result, boolean withInfo) throws IOException {
        List<CauseGroup> causes = CauseGroup.of(result.problems());
        causes.sort(Comparator.comparing(CauseGroup::severity).reversed());
        for (CauseGroup cause : causes) {
            if (withInfo || cause.severity() != Severity.INFO) {
                print(cause);
            }
        }
        printTotals(causes, result, withInfo);
    }

    private void print(CauseGroup cause) throws IOException {
        Problem lead = cause.lead();
        TextStyle color =
                switch (cause.severity()) {
                    case ERROR -> TextStyle.RED;
                    case WARNING -> TextStyle.YELLOW;
                    case INFO -> BLUE;
                };
        String margin = " ".repeat(Integer.toString(lead.line()).length());
        terminal.line(
                color.of(cause.severity().label() + "[" + lead.code().id() + "]"), BOLD.of(": " + lead.message()));
        terminal.line(BLUE.of(margin + "--> "), PLAIN.of(place(lead)));
        printSource(lead, margin, color);
        if (!lead.fixes().isEmpty()) {
            terminal.line(
                    BLUE.of(margin + " = "),
                    GREEN.of("fix: "),
                    PLAIN.of(lead.fixes().get(0).title() + (lead.fixIsCertain() ? " (--fix does this)" : "")));
        }
        if (cause.problems().size() > 1) {
            String count = cause.problems().size() + " places in " + TextReport.counted(cause.fileCount(), "file");
            terminal.line(BLUE.of(margin + " = "), BOLD.of(count), PLAIN.of(otherPlaces(cause)));
        }
        terminal.line("");
    }

    private static String place(Problem problem) {
        return ReportPaths.shown(problem.file()) + ":" + problem.line() + ":" + problem.column();
    }

    private static String otherPlaces(CauseGroup cause) {
        List<String> others = cause.problems().stream()
                .filter(problem -> !problem.equals(cause.lead()))
                .limit(MOST_OTHER_PLACES)
                .map(problem -> problem.file().getFileName() + ":" + problem.line())
                .toList();
        return "; also " + String.join(", ", others) + (cause.problems().size() > others.size() + 1 ? ", ..." : "");
    }

    private void printSource(Problem problem, String margin, TextStyle color) throws IOException {
        SyntaxTree tree = Objects.requireNonNull(workspace.file(problem.file())).tree();
        Span line = tree.lines().span(problem.line());
        String text = tree.text();
        int start = Math.min(problem.span().start(), line.end());
        int from = line.length() <= WIDEST_SOURCE ? line.start() : Math.max(line.start(), start - SHOWN_BEFORE_MARK);
        int to = Math.min(line.end(), from + WIDEST_SOURCE);
        int end = Math.max(start, Math.min(problem.span().end(), to));
        String before = (from > line.start() ? "..." : "")
                + shown(text.substring(from, start)).stripLeading();
        String marked = shown(text.substring(start, end));
        String after = shown(text.substring(end, to)) + (to < line.end() ? "..." : "");
        if (line.length() > 0) {
            terminal.line(BLUE.of(problem.line() + " | "), PLAIN.of(before + marked + after));
            terminal.line(
                    BLUE.of(margin + " | "),
                    color.of(" ".repeat(before.length()) + "^".repeat(Math.max(1, marked.length()))));
        }
    }

    /** As wide as it will be printed, so that the marks stand under the right letters. */
    private static String shown(String text) {
        return ControlCodes.escape(text.replace('\t', ' '));
    }

    private void printTotals(List<CauseGroup> causes, CheckResult result, boolean withInfo) throws IOException {
        long certain = result.problems().stream().filter(Problem::fixIsCertain).count();
        int infos = count(causes, Severity.INFO);
        int places = causes.stream()
                .filter(cause -> cause.severity() != Severity.INFO)
                .mapToInt(cause -> cause.problems().size())
                .sum();
        terminal.line(
                BOLD.of(TextReport.counted(count(causes, Severity.ERROR), "error") + ", "
                        + TextReport.counted(count(causes, Severity.WARNING), "warning")),
                PLAIN.of((places > causes.size() - infos ? ", at " + places + " places," : "") + " in "
                        + TextReport.counted(result.files(), "file")));
        if (infos > 0) {
            terminal.line(infos + " info" + (withInfo ? "" : " not shown; --info shows advice too"));
        }
        if (certain > 0) {
            terminal.line("--fix can mend " + TextReport.counted((int) certain, "place") + "; --diff shows how");
        }
    }

    private static int count(List<CauseGroup> causes, Severity severity) {
        return (int)
                causes.stream().filter(cause -> cause.severity() == severity).count();
    }
}
