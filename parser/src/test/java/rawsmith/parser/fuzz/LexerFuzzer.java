package rawsmith.parser.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Any bytes decode, parse and print back unchanged, and parsing after an edit equals parsing afresh. */
public final class LexerFuzzer {
    private static final Path FILE = Path.of("creature_fuzz.txt").toAbsolutePath();

    private LexerFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TextFile file = TextFile.decode(input);
        String text = file.text();
        SyntaxTree tree = SyntaxTree.parse(FILE, text);
        Invariant.check(Arrays.equals(file.withText(tree.print()).toBytes(), input), "printing gives the bytes back");
        for (Token token : tree.tokens()) {
            Invariant.check(tree.span(token).of(text).equals(token.toString()), "a token's span holds its text");
            for (int i = 0; i < token.fieldCount(); i++) {
                Invariant.check(tree.fieldSpan(token, i).of(text).equals(token.field(i)), "a field's span holds it");
            }
        }
        String edited = Invariant.withoutAStretch(text);
        SyntaxTree shorter = tree.reparse(edited);
        Invariant.check(outline(shorter).equals(outline(SyntaxTree.parse(FILE, edited))), "a deletion reparses alike");
        Invariant.check(outline(shorter.reparse(text)).equals(outline(tree)), "an insertion reparses alike");
    }

    private static List<String> outline(SyntaxTree tree) {
        return IntStream.range(0, tree.tokens().size())
                .mapToObj(i -> tree.tokens().get(i) + " at " + tree.span(i))
                .toList();
    }
}
