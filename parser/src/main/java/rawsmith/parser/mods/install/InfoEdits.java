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

    /** The value of each token of that name. */
    public static List<String> values(SyntaxTree info, String name) {
        return named(info, name).stream().map(token -> valueOf(info, token)).toList();
    }

    /** It runs to the end of the token, so it may hold colons, and line breaks if the author wrote it so. */
    public static String valueOf(SyntaxTree info, Token token) {
        Span whole = extent(info, token);
        return whole.equals(info.span(token)) || token.fieldCount() < 2
                ? String.join(":", token.arguments())
                : info.text().substring(info.fieldSpan(token, 1).start(), whole.end() - 1);
    }

    /** A token ends with its line, yet published mods let a description run on to a ] many lines below. */
    private static Span extent(SyntaxTree info, Token token) {
        Span span = info.span(token);
        int close = info.text().indexOf(']', span.end());
        boolean runsOn = !token.isClosed() && close >= 0 && info.text().lastIndexOf('[', close) < span.end();
        return runsOn ? new Span(span.start(), close + 1) : span;
    }

    /** The edits that leave, for each name, one token for each of its values. New tokens go at the end. */
    public static List<TextEdit> setting(SyntaxTree info, Map<String, List<String>> values) {
        List<TextEdit> edits = new ArrayList<>();
        StringBuilder added = new StringBuilder();
        values.forEach((name, wanted) -> {
            List<String> missing = new ArrayList<>(wanted);
            List<Token> spare = new ArrayList<>();
            for (Token token : named(info, name)) {
                if (!missing.remove(valueOf(info, token))) {
                    spare.add(token);
                }
            }
            for (String value : missing) {
                String token = "[" + name + ":" + value + "]";
                if (spare.isEmpty()) {
                    added.append(token).append('\n');
                } else {
                    edits.add(new TextEdit(extent(info, spare.remove(0)), token));
                }
            }
            spare.forEach(token -> edits.add(TextEdit.delete(withItsLine(info.text(), extent(info, token)))));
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
