package rawsmith.parser.query;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.schema.TokenSpec;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.TextEdit;
import rawsmith.parser.workspace.GameVersion;
import rawsmith.parser.workspace.RawFile;

/** Indents by scope, in the file's own unit. The game ignores indentation. */
public final class Indentation {
    private Indentation() {}

    /** The edits that re-indent each line that starts with a token and touches the range. They change only white space. */
    public static List<TextEdit> reindent(Analysis analysis, Path file, Span range) {
        RawFile raw = analysis.workspace().file(file);
        List<TextEdit> edits = new ArrayList<>();
        if (raw == null || analysis.catalog().outline(file).type() == null) {
            return edits;
        }
        SyntaxTree tree = raw.tree();
        String unit = unit(tree);
        FileWalker walker = FileWalker.before(tree, 0, 0, analysis.workspace().version(), analysis.catalog());
        for (int i = 0; i < tree.tokens().size(); i++) {
            int depth = walker.next(tree.tokens().get(i)).depth();
            Span indent = indentBefore(tree, i);
            if (indent != null
                    && indent.start() <= range.end()
                    && range.start() <= tree.span(i).end()
                    && !indent.of(tree.text()).equals(unit.repeat(depth))) {
                edits.add(new TextEdit(indent, unit.repeat(depth)));
            }
        }
        return edits;
    }

    /** What Enter inserts at an offset: a line end and this line's indentation, deeper after a token that opens a scope. */
    public static String newLine(SyntaxTree tree, int offset) {
        String text = tree.text();
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        int end = lineStart;
        while (end < offset && isBlank(text.charAt(end))) {
            end++;
        }
        int first = tree.firstStartingFrom(lineStart);
        boolean opens = false;
        if (first < tree.tokens().size() && tree.span(first).end() <= offset) {
            TokenSpec spec = FileWalker.before(tree, first, FileWalker.LOOK_BACK, GameVersion.NEWEST, null)
                    .next(tree.tokens().get(first))
                    .spec();
            opens = spec != null && (spec.opens() != null || spec.role() == TokenSpec.Role.SELECTS);
        }
        return "\n" + text.substring(lineStart, end) + (opens ? unit(tree) : "");
    }

    /** The indentation of the first indented token; a tab if there is none. */
    private static String unit(SyntaxTree tree) {
        for (int i = 0; i < tree.tokens().size(); i++) {
            Span indent = indentBefore(tree, i);
            if (indent != null && indent.length() > 0) {
                return indent.of(tree.text()).indexOf('\t') >= 0 ? "\t" : indent.of(tree.text());
            }
        }
        return "\t";
    }

    /** Null unless the token is the first thing on its line. */
    private static @Nullable Span indentBefore(SyntaxTree tree, int index) {
        int end = tree.span(index).start();
        int start = end;
        while (start > 0 && isBlank(tree.text().charAt(start - 1))) {
            start--;
        }
        return start == 0 || tree.text().charAt(start - 1) == '\n' ? new Span(start, end) : null;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
