package rawsmith.parser.mods.install;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Changes values in an info.txt, and no other bytes. */
public final class InfoEdits {
    private InfoEdits() {}

    /** The value of each token of that name. It runs to the end of the token, so it may hold colons. */
    public static List<String> values(SyntaxTree info, String name) {
        return named(info, name).stream().map(InfoEdits::valueOf).toList();
    }

    public static String valueOf(Token token) {
        return String.join(":", token.arguments());
    }

    /** The edits that leave, for each name, one token for each of its values. New tokens go at the end. */
    public static List<TextEdit> setting(SyntaxTree info, Map<String, List<String>> values) {
        List<TextEdit> edits = new ArrayList<>();
        StringBuilder added = new StringBuilder();
        values.forEach((name, wanted) -> {
            List<String> missing = new ArrayList<>(wanted);
            List<Token> spare = new ArrayList<>();
            for (Token token : named(info, name)) {
                if (!missing.remove(valueOf(token))) {
                    spare.add(token);
                }
            }
            for (String value : missing) {
                String token = "[" + name + ":" + value + "]";
                if (spare.isEmpty()) {
                    added.append(token).append('\n');
                } else {
                    edits.add(new TextEdit(info.span(spare.remove(0)), token));
                }
            }
            spare.forEach(token -> edits.add(TextEdit.delete(withItsLine(info.text(), info.span(token)))));
        });
        if (!added.isEmpty()) {
            String rest = TextEdit.apply(info.text(), edits);
            edits.add(
                    TextEdit.insert(info.text().length(), (rest.isEmpty() || rest.endsWith("\n") ? "" : "\n") + added));
        }
        return edits;
    }

    private static List<Token> named(SyntaxTree info, String name) {
        return info.tokens().stream().filter(token -> token.name().equals(name)).toList();
    }

    private static Span withItsLine(String text, Span token) {
        boolean alone =
                (token.start() == 0 || text.charAt(token.start() - 1) == '\n') && text.startsWith("\n", token.end());
        return alone ? new Span(token.start(), token.end() + 1) : token;
    }
}
