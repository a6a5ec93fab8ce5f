package rawsmith.parser.editing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/** What to look for in a text. */
public record SearchQuery(String text, boolean matchCase, boolean wholeWord, boolean regex) {
    /**
     * Finds every match that is not empty. An interrupt ends the search, however slow the pattern.
     *
     * @throws PatternSyntaxException if the regular expression is malformed
     */
    public List<Span> find(String content) {
        List<Span> spans = new ArrayList<>();
        forEachMatch(content, match -> spans.add(new Span(match.start(), match.end())));
        return spans;
    }

    /** An edit for each match. With a regular expression, {@code $1}, {@code \n} and {@code \t} are filled in. */
    public List<TextEdit> replace(String content, String replacement) {
        List<TextEdit> edits = new ArrayList<>();
        forEachMatch(
                content,
                match -> edits.add(new TextEdit(
                        new Span(match.start(), match.end()), regex ? expand(replacement, match) : replacement)));
        return edits;
    }

    private void forEachMatch(String content, Consumer<MatchResult> action) {
        if (text.isEmpty()) {
            return;
        }
        int flags = Pattern.MULTILINE | Pattern.UNICODE_CHARACTER_CLASS | (matchCase ? 0 : Pattern.CASE_INSENSITIVE);
        Matcher matcher =
                Pattern.compile(regex ? text : Pattern.quote(text), flags).matcher(new Interruptible(content));
        while (matcher.find()) {
            boolean alone = !isWordAt(content, matcher.start() - 1) && !isWordAt(content, matcher.end());
            if (matcher.end() > matcher.start() && (alone || !wholeWord)) {
                action.accept(matcher);
            }
        }
    }

    private static boolean isWordAt(String content, int offset) {
        return offset >= 0
                && offset < content.length()
                && (Character.isLetterOrDigit(content.charAt(offset)) || content.charAt(offset) == '_');
    }

    /** Unlike the JDK's own, this takes a stray dollar or backslash as itself, so no replacement is malformed. */
    private static String expand(String replacement, MatchResult match) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < replacement.length(); i++) {
            char here = replacement.charAt(i);
            char next = i + 1 < replacement.length() ? replacement.charAt(i + 1) : ' ';
            int escape = here == '\\' ? "nt\\$".indexOf(next) : -1;
            if (here == '$' && next >= '0' && next <= '9' && next - '0' <= match.groupCount()) {
                result.append(Objects.requireNonNullElse(match.group(next - '0'), ""));
                i++;
            } else if (escape >= 0) {
                result.append("\n\t\\$".charAt(escape));
                i++;
            } else {
                result.append(here);
            }
        }
        return result.toString();
    }

    private record Interruptible(String content) implements CharSequence {
        @Override
        public char charAt(int index) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            return content.charAt(index);
        }

        @Override
        public int length() {
            return content.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return content.substring(start, end);
        }

        @Override
        public String toString() {
            return content;
        }
    }
}
