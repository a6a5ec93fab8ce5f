package rawsmith.parser.checks.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** The parts of a file that the game uses. Comments may hold anything. */
final class GameText {
    private GameText() {}

    /** The places of the characters beyond ASCII there that pass the test. */
    static List<Span> find(CheckedFile file, IntPredicate wanted) {
        String text = file.tree().text();
        List<Span> found = new ArrayList<>();
        for (Span part : parts(file)) {
            for (int at = part.start(); at < part.end(); ) {
                int character = text.codePointAt(at);
                int end = at + Character.charCount(character);
                if (character >= 128 && wanted.test(character)) {
                    found.add(new Span(at, end));
                }
                at = end;
            }
        }
        return found;
    }

    private static List<Span> parts(CheckedFile file) {
        SyntaxTree tree = file.tree();
        FileType type = file.outline().type();
        // The lines of a text set are data.
        if (type != null && type.object().equals("TEXT_SET") && !tree.tokens().isEmpty()) {
            return List.of(new Span(tree.span(0).start(), tree.text().length()));
        }
        List<Span> parts = new ArrayList<>();
        for (int i = 0; i < tree.tokens().size(); i++) {
            // These go to Steam, not to the game's own screen.
            if (!tree.tokens().get(i).name().startsWith("STEAM_")) {
                parts.add(tree.span(i));
            }
        }
        return parts;
    }
}
