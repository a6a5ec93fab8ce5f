package rawsmith.parser.editing.tokens;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** The smallest text edits that change, add or remove a token, in the file's own layout. */
final class TokenLayout {
    private TokenLayout() {}

    /** Replaces only the run of arguments that differs. */
    static List<TextEdit> changeArguments(SyntaxTree tree, Token token, List<String> wanted) {
        List<String> written = token.arguments();
        int shorter = Math.min(written.size(), wanted.size());
        List<TextEdit> edits = new ArrayList<>();
        for (int i = 0; i < shorter; i++) {
            if (!written.get(i).equals(wanted.get(i)))
                edits.add(new TextEdit(tree.fieldSpan(token, i + 1), wanted.get(i)));
        }
        if (written.size() != wanted.size()) {
            Span tail = new Span(
                    tree.fieldSpan(token, shorter).end(),
                    tree.fieldSpan(token, written.size()).end());
            String more = wanted.size() > shorter ? ":" + String.join(":", wanted.subList(shorter, wanted.size())) : "";
            edits.add(new TextEdit(tail, more));
        }
        return edits;
    }

    /** Puts tokens on lines of their own after another. A remark stays with the token before it. */
    static TextEdit insertAfter(SyntaxTree tree, Token anchor, String indent, List<String> tokens) {
        StringBuilder lines = new StringBuilder();
        for (String token : tokens) lines.append('\n').append(indent).append(token);
        int next = tree.indexOf(anchor) + 1;
        if (next < tree.tokens().size() && tree.line(tree.tokens().get(next)) == tree.line(anchor)) {
            return TextEdit.insert(tree.span(next).start(), lines + "\n" + indentOfLine(tree, anchor));
        }
        return TextEdit.insert(tree.lines().span(tree.line(anchor)).end(), lines.toString());
    }

    /** Removes tokens, given in the file's order, and each line that is left empty. Remarks stay. */
    static List<TextEdit> remove(SyntaxTree tree, List<Token> tokens) {
        Map<Integer, List<Span>> byLine = new LinkedHashMap<>();
        for (Token token : tokens)
            byLine.computeIfAbsent(tree.line(token), line -> new ArrayList<>()).add(tree.span(token));
        List<TextEdit> edits = new ArrayList<>();
        byLine.forEach((number, spans) -> {
            Span line = tree.lines().span(number);
            if (!isBlankWithout(tree.text(), line, spans)) {
                spans.forEach(span -> edits.add(TextEdit.delete(span)));
            } else if (line.end() < tree.text().length()) {
                edits.add(TextEdit.delete(new Span(line.start(), line.end() + 1)));
            } else {
                // The file has no final line end, and must not gain one.
                int start = line.start();
                while (!edits.isEmpty() && edits.get(edits.size() - 1).span().end() == start) {
                    start = edits.remove(edits.size() - 1).span().start();
                }
                edits.add(TextEdit.delete(new Span(Math.max(0, start - 1), line.end())));
            }
        });
        return edits;
    }

    /** The white space that starts the token's line. */
    static String indentOfLine(SyntaxTree tree, Token token) {
        return Indents.ofLine(tree.text(), tree.span(token).start());
    }

    static boolean isFirstOnItsLine(SyntaxTree tree, Token token) {
        int index = tree.indexOf(token);
        return index == 0 || tree.line(tree.tokens().get(index - 1)) != tree.line(token);
    }

    private static boolean isBlankWithout(String text, Span line, List<Span> removed) {
        int from = line.start();
        for (Span span : removed) {
            if (!text.substring(from, span.start()).isBlank()) return false;
            from = span.end();
        }
        return text.substring(from, line.end()).isBlank();
    }
}
