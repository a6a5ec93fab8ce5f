package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Where a preview looks for something to draw. */
public final class CaretLine {
    private CaretLine() {}

    /** The token at the caret, if there is one, and then every token of its line. */
    public static List<Token> tokens(SyntaxTree tree, int offset) {
        List<Token> tokens = new ArrayList<>();
        Optional.ofNullable(tree.tokenAt(offset)).ifPresent(tokens::add);
        int lineStart = tree.text().lastIndexOf('\n', offset - 1) + 1;
        int lineEnd = tree.text().indexOf('\n', offset);
        int end = lineEnd < 0 ? tree.tokens().size() : tree.firstStartingFrom(lineEnd);
        tokens.addAll(tree.tokens().subList(tree.firstStartingFrom(lineStart), end));
        return tokens;
    }
}
