package rawsmith.parser.editing.typing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/**
 * What a command does to the whole lines that a selection touches. It has no edits if there is nothing to do.
 *
 * @param selection in the text after the edits
 */
public record LineEdit(List<TextEdit> edits, Span selection) {
    /** The selection goes to the lower copy. */
    public static LineEdit duplicate(String text, Span selection) {
        Span lines = linesOf(text, selection);
        return new LineEdit(
                List.of(TextEdit.insert(lines.start(), lines.of(text) + "\n")), moved(selection, lines.length() + 1));
    }

    public static LineEdit moveUp(String text, Span selection) {
        Span lines = linesOf(text, selection);
        if (lines.start() == 0) {
            return new LineEdit(List.of(), selection);
        }
        Span above = linesOf(text, Span.at(lines.start() - 1));
        return new LineEdit(
                List.of(
                        TextEdit.delete(new Span(above.start(), lines.start())),
                        TextEdit.insert(lines.end(), "\n" + above.of(text))),
                moved(selection, -above.length() - 1));
    }

    public static LineEdit moveDown(String text, Span selection) {
        Span lines = linesOf(text, selection);
        if (lines.end() == text.length()) {
            return new LineEdit(List.of(), selection);
        }
        Span below = linesOf(text, Span.at(lines.end() + 1));
        Span after = moved(selection, below.length() + 1);
        return new LineEdit(
                List.of(
                        TextEdit.insert(lines.start(), below.of(text) + "\n"),
                        TextEdit.delete(new Span(lines.end(), below.end()))),
                new Span(after.start(), Math.min(after.end(), text.length())));
    }

    /** The caret keeps its column, on the line that takes the place. */
    public static LineEdit delete(String text, Span selection) {
        Span lines = linesOf(text, selection);
        if (lines.end() == text.length()) {
            int start = Math.max(0, lines.start() - 1);
            return new LineEdit(List.of(TextEdit.delete(new Span(start, lines.end()))), Span.at(start));
        }
        Span below = linesOf(text, Span.at(lines.end() + 1));
        return new LineEdit(
                List.of(TextEdit.delete(new Span(lines.start(), below.start()))),
                Span.at(Math.min(selection.start(), lines.start() + below.length())));
    }

    /** A single line is joined with the next. Tokens are set side by side, and other text gets one space. */
    public static LineEdit join(String text, Span selection) {
        Span lines = linesOf(text, selection);
        if (lines.of(text).indexOf('\n') < 0 && lines.end() < text.length()) {
            lines = new Span(
                    lines.start(), linesOf(text, Span.at(lines.end() + 1)).end());
        }
        String[] parts = lines.of(text).split("\n", -1);
        if (parts.length == 1) {
            return new LineEdit(List.of(), selection);
        }
        StringBuilder joined = new StringBuilder(parts[0].stripTrailing());
        int seam = joined.length();
        for (int i = 1; i < parts.length; i++) {
            String part = joined.isEmpty() ? parts[i].stripTrailing() : parts[i].strip();
            seam = joined.length();
            boolean tight = seam == 0 || part.isEmpty() || (joined.charAt(seam - 1) == ']' && part.startsWith("["));
            joined.append(tight ? "" : " ").append(part);
        }
        return new LineEdit(List.of(new TextEdit(lines, joined.toString())), Span.at(lines.start() + seam));
    }

    /** By the alphabet, whatever their indentation and letter case. */
    public static LineEdit sort(String text, Span selection) {
        Span lines = linesOf(text, selection);
        String sorted = Arrays.stream(lines.of(text).split("\n", -1))
                .sorted(Comparator.comparing(String::strip, String.CASE_INSENSITIVE_ORDER))
                .collect(Collectors.joining("\n"));
        return sorted.equals(lines.of(text))
                ? new LineEdit(List.of(), selection)
                : new LineEdit(List.of(new TextEdit(lines, sorted)), lines);
    }

    /** Adds a tab to each line that is not empty, or takes one away. */
    public static List<TextEdit> indent(String text, Span selection, boolean inwards) {
        Span lines = linesOf(text, selection);
        List<TextEdit> edits = new ArrayList<>();
        int start = lines.start();
        for (String line : lines.of(text).split("\n", -1)) {
            if (inwards && !line.isEmpty()) {
                edits.add(TextEdit.insert(start, "\t"));
            } else if (!inwards && line.startsWith("\t")) {
                edits.add(TextEdit.delete(new Span(start, start + 1)));
            }
            start += line.length() + 1;
        }
        return edits;
    }

    /** Without the last line end. A selection that ends at the start of a line does not include that line. */
    public static Span linesOf(String text, Span selection) {
        int end = text.indexOf('\n', Math.max(selection.start(), selection.end() - 1));
        return new Span(text.lastIndexOf('\n', selection.start() - 1) + 1, end < 0 ? text.length() : end);
    }

    private static Span moved(Span span, int by) {
        return new Span(span.start() + by, span.end() + by);
    }
}
