package rawsmith.parser.editing.typing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.FileWalker;
import rawsmith.parser.editing.tokens.Indents;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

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
        String unit = Indents.unit(tree);
        FileWalker walker = FileWalker.before(tree, 0, 0, analysis.workspace().version(), analysis.catalog());
        for (int i = 0; i < tree.tokens().size(); i++) {
            int depth = walker.next(tree.tokens().get(i)).depth();
            Span indent = Indents.before(tree, i);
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

        int first = tree.firstStartingFrom(lineStart);
        boolean opens = false;
        if (first < tree.tokens().size() && tree.span(first).end() <= offset) {
            TokenSpec spec = FileWalker.before(tree, first, FileWalker.LOOK_BACK, GameVersion.NEWEST, null)
                    .next(tree.tokens().get(first))
                    .spec();
            opens = spec != null && (spec.opens() != null || spec.role() == TokenSpec.Role.SELECTS);
        }
        return "\n" + Indents.ofLine(text, offset) + (opens ? Indents.unit(tree) : "");
    }
}
