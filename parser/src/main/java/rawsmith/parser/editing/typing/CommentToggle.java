package rawsmith.parser.editing.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/**
 * Switches tokens off and on. Only the opening bracket makes a token, so each becomes an opening brace. A brace that was
 * already there gains a tilde, so that switching back restores every character, however often lines were switched.
 * Where no token seems to start, as in a tile or in prose, a plain brace stays one and it is the bracket that gains it.
 */
public final class CommentToggle {
    private static final Pattern MARK = Pattern.compile("[\\[{]~*");
    private static final Pattern CLOSER = Pattern.compile("]|(?<!')}|}(?!')|\\z");
    private static final Pattern BRACKET_DELETED =
            Pattern.compile("(?<![^\\s\\]])[A-Z][A-Z_0-9]*+(?::[^\\]\\n]*+)?\\]");

    private CommentToggle() {}

    /** The edits for the lines that a selection touches: off if any has a live bracket, otherwise on. */
    public static List<TextEdit> of(String text, Span selection) {
        int start = text.lastIndexOf('\n', selection.start() - 1) + 1;
        boolean endsAtLineStart = selection.length() > 0 && text.charAt(selection.end() - 1) == '\n';
        int lineEnd = text.indexOf('\n', endsAtLineStart ? selection.end() - 1 : selection.end());
        String lines = text.substring(start, lineEnd < 0 ? text.length() : lineEnd);
        boolean off = lines.indexOf('[') >= 0;
        List<TextEdit> edits = new ArrayList<>();
        int lineStart = start;
        for (String line : lines.split("\n", -1)) {
            switchMarks(line, lineStart, off, edits);
            lineStart += line.length() + 1;
        }
        // Vanilla and most modders switch a token off by deleting its bracket.
        if (edits.isEmpty()) {
            BRACKET_DELETED
                    .matcher(lines)
                    .results()
                    .forEach(token -> edits.add(TextEdit.insert(start + token.start(), "[")));
        }
        return edits;
    }

    // Whether a token seems to start at a mark must not depend on anything that switching changes.
    private static void switchMarks(String line, int start, boolean off, List<TextEdit> edits) {
        Matcher closers = CLOSER.matcher(line);
        int closer = -1;
        boolean afterToken = false;
        for (Matcher mark = MARK.matcher(line); mark.find(); ) {
            if (closer < mark.end() && closers.find(mark.end())) {
                closer = closers.start();
            }
            boolean tile = line.startsWith("'", mark.start() - 1) && line.startsWith("'", mark.end());
            boolean opens = closer < line.length()
                    ? line.charAt(closer) == ']'
                    : mark.end() < line.length() && Character.isUpperCase(line.charAt(mark.end()));
            boolean ofToken = tile ? afterToken : opens;
            afterToken |= ofToken;
            String switched = switched(mark.group(), off, ofToken ? "[{" : "{[");
            if (!switched.equals(mark.group())) {
                edits.add(new TextEdit(new Span(start + mark.start(), start + mark.end()), switched));
            }
        }
    }

    /** The two characters are what an even and an odd number of tildes stand for. */
    private static String switched(String mark, boolean off, String evenAndOdd) {
        int tildes = mark.length() - 1;
        return off
                ? "{" + "~".repeat(2 * tildes + evenAndOdd.indexOf(mark.charAt(0)))
                : evenAndOdd.charAt(tildes % 2) + "~".repeat(tildes / 2);
    }
}
