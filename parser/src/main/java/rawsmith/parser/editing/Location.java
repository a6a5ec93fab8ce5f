package rawsmith.parser.editing;

import java.nio.file.Path;
import java.util.Objects;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** A place in a file of one snapshot. Line and column count from 1. */
public record Location(Path file, Span span, int line, int column) {
    public static Location of(Workspace workspace, Place place) {
        SyntaxTree tree = Objects.requireNonNull(workspace.file(place.file())).tree();
        return of(tree, place.span(tree));
    }

    public static Location of(SyntaxTree tree, Span span) {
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
