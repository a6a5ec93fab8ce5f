package rawsmith.parser.query;

import java.nio.file.Path;
import java.util.Objects;
import rawsmith.parser.problem.Place;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.workspace.Workspace;

/** A place in a file of one snapshot. Line and column count from 1. */
public record Location(Path file, Span span, int line, int column) {
    static Location of(Workspace workspace, Place place) {
        SyntaxTree tree = Objects.requireNonNull(workspace.file(place.file())).tree();
        return of(tree, place.span(tree));
    }

    static Location of(SyntaxTree tree, Span span) {
        return new Location(
                tree.file(),
                span,
                tree.lines().lineAt(span.start()),
                tree.lines().columnAt(span.start()));
    }

    /** The file's name and the line, as in "creature_birds.txt:34". */
    public String label() {
        return file.getFileName() + ":" + line;
    }
}
