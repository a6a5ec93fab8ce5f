package rawsmith.app.cli.lsp;

import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** The file that a request is about. The protocol counts from 0 and in UTF-16 units, as Java's strings do. */
record FileView(WorkspaceView workspace, SyntaxTree tree) {
    Analysis analysis() {
        return workspace.analysis();
    }

    Path path() {
        return tree.file();
    }

    int offset(Position position) {
        return EditorText.offset(tree.text(), position);
    }

    /** The whole file for null. */
    Span span(@Nullable Range range) {
        if (range == null) {
            return new Span(0, tree.text().length());
        }
        int start = offset(range.getStart());
        return new Span(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        return position(tree, offset);
    }

    Range range(Span span) {
        return range(tree, span);
    }

    static Range range(SyntaxTree tree, Span span) {
        return new Range(position(tree, span.start()), position(tree, span.end()));
    }

    private static Position position(SyntaxTree tree, int offset) {
        return new Position(tree.lines().lineAt(offset) - 1, tree.lines().columnAt(offset) - 1);
    }
}
