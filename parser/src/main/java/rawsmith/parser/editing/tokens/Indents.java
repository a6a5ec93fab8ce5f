package rawsmith.parser.editing.tokens;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** The indentation that a file already has. */
public final class Indents {
    private Indents() {}

    /** One step: a tab, unless the first indented token stands after spaces alone. */
    public static String unit(SyntaxTree tree) {
        for (int i = 0; i < tree.tokens().size(); i++) {
            Span indent = before(tree, i);
            if (indent != null && indent.length() > 0) {
                return indent.of(tree.text()).indexOf('\t') >= 0 ? "\t" : indent.of(tree.text());
            }
        }
        return "\t";
    }

    /** Null unless the token is the first thing on its line. */
    public static @Nullable Span before(SyntaxTree tree, int index) {
        int end = tree.span(index).start();
        int start = end;
        while (start > 0 && isBlank(tree.text().charAt(start - 1))) {
            start--;
        }
        return start == 0 || tree.text().charAt(start - 1) == '\n' ? new Span(start, end) : null;
    }

    /** The white space that starts the line of an offset, up to that offset at most. */
    public static String ofLine(String text, int offset) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        int end = start;
        while (end < offset && isBlank(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
