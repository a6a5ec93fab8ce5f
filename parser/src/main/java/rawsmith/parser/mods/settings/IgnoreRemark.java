package rawsmith.parser.mods.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/**
 * The words {@code rawsmith-ignore} and the codes after them, outside any token. It covers its own line.
 *
 * @param span from its first word to its last code
 */
public record IgnoreRemark(Span span, List<CodeMention> codes) {
    public static final String WORD = "rawsmith-ignore";

    // Every code has a hyphen, which tells a further one from the reason that may follow.
    private static final Pattern FIRST_CODE = Pattern.compile("[ \\t:]+([\\w-]+)");
    private static final Pattern FURTHER_CODE = Pattern.compile("[ \\t,]+([a-z]+-[a-z-]+)\\b");

    /** The remarks on one line, which counts from 1. */
    public static List<IgnoreRemark> onLine(SyntaxTree tree, int line) {
        Span span = tree.lines().span(line);
        return within(tree, span.start(), span.of(tree.text()));
    }

    public static List<IgnoreRemark> allIn(SyntaxTree tree) {
        List<IgnoreRemark> remarks = new ArrayList<>();
        int count = tree.tokens().size();
        int from = 0;
        // Most of a file is tokens, and most of the rest is too short to hold the word.
        for (int i = 0; i <= count; i++) {
            Span next = i < count ? tree.span(i) : Span.at(tree.text().length());
            if (next.start() - from >= WORD.length()) {
                remarks.addAll(within(tree, from, tree.text().substring(from, next.start())));
            }
            from = next.end();
        }
        return remarks;
    }

    private static List<IgnoreRemark> within(SyntaxTree tree, int offset, String stretch) {
        List<IgnoreRemark> remarks = new ArrayList<>();
        for (int at = stretch.indexOf(WORD); at >= 0; at = stretch.indexOf(WORD, at + 1)) {
            if (tree.tokenAt(offset + at + 1) == null) {
                remarks.add(read(tree.text(), offset + at));
            }
        }
        return remarks;
    }

    private static IgnoreRemark read(String text, int start) {
        List<CodeMention> codes = new ArrayList<>();
        int end = start + WORD.length();
        for (Matcher next = FIRST_CODE.matcher(text);
                next.region(end, text.length()).lookingAt();
                next.usePattern(FURTHER_CODE)) {
            codes.add(new CodeMention(next.group(1), new Span(next.start(1), next.end(1))));
            end = next.end();
        }
        return new IgnoreRemark(new Span(start, end), List.copyOf(codes));
    }

    /**
     * The edit that sets a code aside on a line. Null where a remark would change what the game reads: after a token
     * that the line's end closes, and on the header, by which files are ordered.
     */
    public static @Nullable TextEdit adding(String code, SyntaxTree tree, int line) {
        Span span = tree.lines().span(line);
        Span header = tree.header();
        int last = tree.firstStartingFrom(span.end()) - 1;
        boolean endsInAToken = last >= 0
                && tree.span(last).start() >= span.start()
                && !tree.tokens().get(last).isClosed();
        if (endsInAToken || (header != null && span.start() <= header.end())) {
            return null;
        }
        List<IgnoreRemark> there = onLine(tree, line);
        return there.isEmpty()
                ? TextEdit.insert(span.end(), " " + WORD + " " + code)
                : TextEdit.insert(there.get(0).span.end(), (there.get(0).codes.isEmpty() ? " " : ", ") + code);
    }

    public boolean covers(String code) {
        return codes.stream().anyMatch(mention -> mention.code().equals(code));
    }
}
