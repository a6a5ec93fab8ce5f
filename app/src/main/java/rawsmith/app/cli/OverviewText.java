package rawsmith.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import rawsmith.parser.editing.Location;
import rawsmith.parser.editing.overview.OverviewSubject;
import rawsmith.parser.editing.overview.content.Overview;
import rawsmith.parser.editing.overview.content.OverviewPart;
import rawsmith.parser.editing.overview.content.OverviewPart.Amount;
import rawsmith.parser.editing.overview.content.OverviewPart.Bars;
import rawsmith.parser.editing.overview.content.OverviewPart.Box;
import rawsmith.parser.editing.overview.content.OverviewPart.Curve;
import rawsmith.parser.editing.overview.content.OverviewPart.Curves;
import rawsmith.parser.editing.overview.content.OverviewPart.Diagram;
import rawsmith.parser.editing.overview.content.OverviewPart.Point;
import rawsmith.parser.editing.overview.content.OverviewPart.Row;
import rawsmith.parser.editing.overview.content.OverviewPart.Statement;
import rawsmith.parser.editing.overview.content.OverviewPart.Stretch;
import rawsmith.parser.editing.overview.content.OverviewPart.Table;
import rawsmith.parser.editing.overview.content.OverviewPart.Timeline;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Token;

/** Prints an overview as text. Charts become tables and diagrams outlines, and a line ends with where it comes from. */
final class OverviewText {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private final Workspace workspace;
    private final Terminal terminal;

    OverviewText(Workspace workspace, Terminal terminal) {
        this.workspace = workspace;
        this.terminal = terminal;
    }

    void print(OverviewSubject subject, Overview overview) throws IOException {
        terminal.line(overview.title().text() + ", " + subject.label() + placeOf(List.of(overview.title())));
        for (Overview.Section section : overview.sections()) {
            if (!section.title().isEmpty()) {
                terminal.line("");
                terminal.line(section.title());
            }
            for (int i = 0; i < section.parts().size(); i++) {
                OverviewPart part = section.parts().get(i);
                if (i > 0 && (part instanceof Table || part instanceof Bars)) {
                    terminal.line("");
                }
                print(part);
            }
        }
    }

    private void print(OverviewPart part) throws IOException {
        if (part instanceof Statement statement) {
            printList(INDENT + leadOf(statement), statement.phrases());
        } else if (part instanceof Table table) {
            printTable(table.columns(), table.rows().stream().map(Row::cells).toList());
        } else if (part instanceof Curves chart) {
            for (Curve curve : chart.curves()) {
                if (curve.compared()) {
                    printList(
                            INDENT + "Beside the " + curve.name().text() + ": ",
                            curve.points().stream().map(Point::words).toList());
                }
            }
        } else if (part instanceof Bars chart) {
            printTable(
                    Stream.concat(Stream.of(chart.axis()), chart.measures().stream())
                            .toList(),
                    chart.rows().stream()
                            .map(row -> Stream.concat(
                                            Stream.of(row.name()),
                                            row.amounts().stream().map(Amount::words))
                                    .toList())
                            .toList());
        } else if (part instanceof Timeline timeline) {
            for (Stretch stretch : timeline.stretches()) {
                terminal.line(
                        INDENT + stretch.name().text() + ": " + stretch.words() + placeOf(List.of(stretch.name())));
            }
        } else if (part instanceof Diagram diagram) {
            printBoxes(diagram.roots(), INDENT);
        }
    }

    private static String leadOf(Statement statement) {
        String label = statement.label() + (statement.tone() == OverviewPart.Tone.ESTIMATE ? " (estimate)" : "");
        return (statement.tone() == OverviewPart.Tone.TROUBLE ? "! " : "") + (label.isEmpty() ? "" : label + ": ");
    }

    // A line breaks only between phrases, so that a search for one finds it.
    private void printList(String lead, List<Phrase> phrases) throws IOException {
        String separator = Phrase.separatorOf(phrases);
        StringBuilder line = new StringBuilder(lead);
        int first = 0;
        for (int i = 0; i < phrases.size(); i++) {
            String text = phrases.get(i).text();
            if (i > first && line.length() + text.length() > WIDTH) {
                terminal.line(line.toString().stripTrailing() + placeOf(phrases.subList(first, i)));
                line = new StringBuilder(INDENT.repeat(3));
                first = i;
            }
            line.append(text).append(i < phrases.size() - 1 ? separator : "");
        }
        terminal.line(line + placeOf(phrases.subList(first, phrases.size())));
    }

    private void printTable(List<String> columns, List<List<Phrase>> rows) throws IOException {
        int[] widths = columns.stream().mapToInt(String::length).toArray();
        for (List<Phrase> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).text().length());
            }
        }
        terminal.line(padded(columns, widths).stripTrailing());
        for (List<Phrase> row : rows) {
            String cells = padded(row.stream().map(Phrase::text).toList(), widths);
            terminal.line((cells + placeOf(row.subList(1, row.size()))).stripTrailing());
        }
    }

    private static String padded(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            line.append(INDENT)
                    .append(cells.get(i))
                    .append(" ".repeat(widths[i] - cells.get(i).length()));
        }
        return line.toString();
    }

    private void printBoxes(List<Box> boxes, String indent) throws IOException {
        for (Box box : boxes) {
            terminal.line(indent
                    + (box.deadEnd() ? "! dead end: " : "- ")
                    + box.name().text()
                    + (box.details().isEmpty() ? "" : ": " + Phrase.joined(box.details()))
                    + placeOf(List.of(box.name())));
            printBoxes(box.children(), indent + INDENT);
        }
    }

    /** Of the first phrase that has a source. */
    private String placeOf(List<Phrase> phrases) {
        for (Phrase phrase : phrases) {
            Token source = phrase.source();
            if (source != null) {
                return "  (" + Location.of(workspace, Place.of(source)).label() + ")";
            }
        }
        return "";
    }
}
