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
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 128) {
                int character = text.codePointAt(at);
                if (wanted.test(character) && isUsed(file, at)) {
                    found.add(new Span(at, at + Character.charCount(character)));
                }
                at += Character.charCount(character) - 1;
            }
        }
        return found;
    }

    private static boolean isUsed(CheckedFile file, int offset) {
        SyntaxTree tree = file.tree();
        int index = tree.firstStartingFrom(offset + 1) - 1;
        if (index < 0) {
            return false;
        }
        FileType type = file.outline().type();
        // The lines of a text set are data. What starts with STEAM_ goes to Steam, not to the game's own screen.
        return (type != null && type.object().equals("TEXT_SET"))
                || (offset < tree.span(index).end()
                        && !tree.tokens().get(index).name().startsWith("STEAM_"));
    }
}
