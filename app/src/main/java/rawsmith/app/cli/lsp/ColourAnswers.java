package rawsmith.app.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import rawsmith.parser.editing.highlight.Highlight;
import rawsmith.parser.editing.highlight.Highlights;
import rawsmith.parser.syntax.Span;

/** Semantic tokens: the window's colouring by meaning, under the names that editors' themes know. */
final class ColourAnswers {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of(
                    "namespace",
                    "comment",
                    "keyword",
                    "function",
                    "property",
                    "type",
                    "enumMember",
                    "number",
                    "string",
                    "parameter"),
            List.of("declaration"));

    private ColourAnswers() {}

    static SemanticTokens tokens(FileView file, Span range) {
        String text = file.tree().text();
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : Highlights.of(file.tree(), range)) {
            int type = LEGEND.getTokenTypes().indexOf(typeOf(highlight.kind()));
            // A token may not span lines.
            for (int start = highlight.span().start();
                    type >= 0 && start < highlight.span().end();
                    start++) {
                if (!Character.isWhitespace(text.charAt(start))) {
                    Position at = file.position(start);
                    int end = Math.min(
                            highlight.span().end(),
                            file.tree().lines().span(at.getLine() + 1).end());
                    data.add(at.getLine() - last.getLine());
                    data.add(at.getCharacter() - (at.getLine() == last.getLine() ? last.getCharacter() : 0));
                    data.add(end - start);
                    data.add(type);
                    data.add(highlight.kind() == Highlight.Kind.DEFINITION ? 1 : 0);
                    last = at;
                    start = end;
                }
            }
        }
        return new SemanticTokens(data);
    }

    /** Empty for what keeps the editor's plain colour. */
    private static String typeOf(Highlight.Kind kind) {
        return switch (kind) {
            case HEADER -> "namespace";
            case COMMENT -> "comment";
            case OPENER -> "keyword";
            case SECTION -> "function";
            case TOKEN -> "property";
            case DEFINITION, REFERENCE -> "type";
            case KEYWORD -> "enumMember";
            case NUMBER -> "number";
            case TEXT -> "string";
            case PLACEHOLDER -> "parameter";
            case PUNCTUATION, UNKNOWN -> "";
        };
    }
}
