package rawsmith.app.editing.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.analysis.CheckedText;
import rawsmith.app.editing.analysis.EditsSinceCheck;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.text.LineStyler;
import rawsmith.parser.editing.highlight.Highlight;
import rawsmith.parser.editing.highlight.Highlights;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Colours by meaning. A line that the analysis has yet to see is coloured by its shape, so typing shows at once. */
public final class Highlighter implements LineStyler {
    /** The one kind of file with no header line, so a line parsed under this name is all tokens and comment. */
    private static final Path HEADERLESS = Path.of("info.txt");

    /** Brackets look like comment, so that the indentation and the bracket after it are one node on screen. */
    private static final String PLAIN = "raw-comment";

    private static final int STRETCH = 6000;

    /** Scopes must be followed from the start of an object, so many lines are coloured at a time and kept. */
    private record Stretch(SyntaxTree tree, Span range, List<Highlight> highlights) {}

    private final CheckedText checked;
    private @Nullable Stretch stretch;

    public Highlighter(CheckedText checked) {
        this.checked = checked;
    }

    @Override
    public void style(int line, int start, String text, Sink sink) {
        SyntaxTree tree = checked.tree();
        if (tree == null) {
            styleByShape(start, text, Map.of(), sink);
            return;
        }
        EditsSinceCheck editsSince = checked.editsSince();
        int from = editsSince.toAnalysed(start);
        Span before = new Span(from, Math.max(from, editsSince.toAnalysed(start + text.length())));
        List<Highlight> highlights = highlights(tree, from, Math.min(before.end(), from + LineStyles.STYLED_COLUMNS));
        if (before.length() == text.length() && tree.text().startsWith(text, from)) {
            int shift = start - from;
            highlights.forEach(
                    each -> sink.add(each.span().start() + shift, each.span().end() + shift, styleClass(each)));
            return;
        }
        Map<Integer, String> former = new HashMap<>();
        for (Highlight each : highlights) {
            int at = each.span().start();
            if (at > 0 && "[:".indexOf(tree.text().charAt(at - 1)) >= 0) {
                former.put(editsSince.toPresent(at), styleClass(each));
            }
        }
        styleByShape(start, text, former, sink);
    }

    private List<Highlight> highlights(SyntaxTree tree, int from, int to) {
        if (stretch == null
                || !stretch.tree().equals(tree)
                || from < stretch.range().start()
                || to > stretch.range().end()) {
            Span range = new Span(from, Math.min(tree.text().length(), from + STRETCH));
            stretch = new Stretch(tree, range, Highlights.of(tree, range));
        }
        List<Highlight> all = stretch.highlights();
        int first = Lists.firstWhere(all, each -> each.span().end() > from);
        int end = Lists.firstWhere(all, each -> each.span().start() >= to);
        return all.subList(first, Math.max(first, end));
    }

    /** A field keeps the style that it had, by its offset, so that colours do not flicker while it is edited. */
    private static void styleByShape(int start, String text, Map<Integer, String> former, Sink sink) {
        SyntaxTree line =
                SyntaxTree.parse(HEADERLESS, text.substring(0, Math.min(text.length(), LineStyles.STYLED_COLUMNS)));
        int reached = 0;
        for (Token token : line.tokens()) {
            for (int field = 0; field < token.fieldCount(); field++) {
                Span span = line.fieldSpan(token, field);
                sink.add(start + reached, start + span.start(), PLAIN);
                reached = span.end();
                String shape = field == 0 ? "raw-token" : isNumber(token.field(field)) ? "raw-number" : "raw-text";
                sink.add(start + span.start(), start + span.end(), former.getOrDefault(start + span.start(), shape));
            }
        }
        sink.add(start + reached, start + text.length(), PLAIN);
    }

    private static boolean isNumber(String field) {
        return !field.isEmpty()
                && field.chars().allMatch(character -> Character.isDigit(character) || character == '-');
    }

    private static String styleClass(Highlight highlight) {
        return switch (highlight.kind()) {
            case COMMENT, PUNCTUATION -> PLAIN;
            default -> "raw-" + highlight.kind().name().toLowerCase(Locale.ROOT);
        };
    }
}
