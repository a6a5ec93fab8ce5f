package rawsmith.parser.source.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rawsmith.parser.syntax.Span;

/** Replaces a span of text. Line ends are always {@code \n}; saving restores the file's own. */
public record TextEdit(Span span, String replacement) {
    public static TextEdit insert(int offset, String text) {
        return new TextEdit(Span.at(offset), text);
    }

    public static TextEdit delete(Span span) {
        return new TextEdit(span, "");
    }

    /**
     * Applies edits whose spans all refer to the given text. Insertions at one offset keep their order.
     *
     * @throws IllegalArgumentException if two edits overlap
     */
    public static String apply(String text, List<TextEdit> edits) {
        List<TextEdit> sorted = new ArrayList<>(edits);
        sorted.sort(
                Comparator.<TextEdit>comparingInt(edit -> edit.span.start()).thenComparingInt(edit -> edit.span.end()));
        StringBuilder result = new StringBuilder(text.length());
        int copied = 0;
        for (TextEdit edit : sorted) {
            if (edit.span.start() < copied) {
                throw new IllegalArgumentException("Edits overlap at offset " + edit.span.start());
            }
            result.append(text, copied, edit.span.start()).append(edit.replacement);
            copied = edit.span.end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
