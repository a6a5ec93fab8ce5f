package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.CaretContext;
import rawsmith.parser.editing.FuzzyMatch;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.meaning.InnerBrackets;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/**
 * What could be typed at a caret, best first.
 *
 * @param span the text that a choice replaces
 * @param opening "[" where the caret is outside any token, else empty
 * @param closing "]" where the token lacks one, else empty
 * @param last whether no field follows the one being typed
 */
public record Completions(Span span, List<Completion> items, String opening, String closing, boolean last) {
    private static final Completions NONE = new Completions(Span.at(0), List.of(), "", "", true);

    /** An edit, and where the caret goes after it. {@code continues} if an argument is due there. */
    public record Insertion(TextEdit edit, int caret, boolean continues) {}

    public static Completions at(Analysis analysis, Path file, int offset) {
        CaretContext cursor = CaretContext.within(analysis, file, offset);
        Span header = cursor == null ? null : cursor.tree.header();
        if (cursor == null || (header != null && offset <= header.end())) {
            return NONE;
        }
        String text = cursor.tree.text();
        Token token = cursor.token;
        if (token == null) {
            int start = offset;
            while (start > 0 && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
                start--;
            }
            return new Completions(
                    new Span(start, offset),
                    matching(text.substring(start, offset), TokenProposals.at(cursor)),
                    "[",
                    "]",
                    true);
        }
        Span field = cursor.tree.fieldSpan(token, cursor.field);
        boolean runsOn = runsOn(token, field.of(text), text.substring(Math.min(offset, field.end()), field.end()));
        Span span = runsOn ? new Span(field.start(), offset) : field;
        boolean last = runsOn || cursor.field == token.fieldCount() - 1;
        List<Completion> items = cursor.field == 0 ? TokenProposals.at(cursor) : ValueProposals.at(cursor, token);
        return new Completions(
                span,
                matching(text.substring(span.start(), offset), items),
                "",
                runsOn || (last && !token.isClosed()) ? "]" : "",
                last);
    }

    /** An unclosed token runs on over the next token or a remark, which must not be replaced. */
    private static boolean runsOn(Token token, String field, String afterCaret) {
        boolean unclosed = !token.isClosed() || InnerBrackets.first(token) >= 0;
        return unclosed
                && !GameNumbers.isTileLiteral(field)
                && afterCaret.chars().anyMatch(c -> c == '[' || c <= ' ');
    }

    private static List<Completion> matching(String typed, List<Completion> items) {
        return FuzzyMatch.filter(typed, items, Completion::label);
    }

    /** How to take one of the items. A token that needs arguments gets its colon; after a flag the caret leaves the brackets. */
    public Insertion insertion(Completion item) {
        boolean continues = last && item.kind() == Completion.Kind.TOKEN;
        String text = opening + item.label() + (continues ? ":" : "");
        int caret = span.start() + text.length() + (last && item.kind() == Completion.Kind.FLAG ? 1 : 0);
        return new Insertion(new TextEdit(span, text + closing), caret, continues);
    }

    /** These choices after more was typed: the span now ends elsewhere, and only what matches the typed text stays. */
    public Completions narrowed(String typed, int end) {
        return new Completions(new Span(span.start(), end), matching(typed, items), opening, closing, last);
    }
}
