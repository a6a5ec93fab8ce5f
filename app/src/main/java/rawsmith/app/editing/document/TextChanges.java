package rawsmith.app.editing.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.LineEnds;
import rawsmith.parser.source.text.SharedEnds;
import rawsmith.parser.syntax.Span;

/** Turns what features ask for into the changes that a document makes. */
final class TextChanges {
    /** Beyond this many, one large replacement is much quicker for the editor than each of the small ones. */
    private static final int MANY = 200;

    private TextChanges() {}

    /**
     * The changes that carry out edits which all count in the same text, last first so that none moves another.
     *
     * @throws IllegalArgumentException if edits overlap or lie outside the text
     */
    static List<TextChange> of(String text, List<TextEdit> edits) {
        List<TextChange> changes = new ArrayList<>();
        int reached = 0;
        for (TextEdit edit : edits.stream()
                .sorted(Comparator.comparingInt((TextEdit each) -> each.span().start())
                        .thenComparingInt(each -> each.span().end()))
                .toList()) {
            Span span = edit.span();
            if (span.start() < reached || span.end() > text.length()) {
                throw new IllegalArgumentException("The edit at " + span + " does not fit the text");
            }
            reached = span.end();
            String removed = text.substring(span.start(), span.end());
            String inserted = LineEnds.normalise(edit.replacement());
            if (!removed.equals(inserted)) {
                changes.add(new TextChange(span.start(), removed, inserted));
            }
        }
        if (changes.size() > MANY) {
            return between(text, result(text, changes));
        }
        Collections.reverse(changes);
        return changes;
    }

    /** The one change, or none, that spans all that differs. */
    static List<TextChange> between(String before, String after) {
        SharedEnds same = SharedEnds.of(before, after);
        int head = same.head();
        String removed = before.substring(head, before.length() - same.tail());
        String inserted = after.substring(head, after.length() - same.tail());
        return removed.isEmpty() && inserted.isEmpty() ? List.of() : List.of(new TextChange(head, removed, inserted));
    }

    private static String result(String text, List<TextChange> ascending) {
        StringBuilder result = new StringBuilder(text.length());
        int copied = 0;
        for (TextChange change : ascending) {
            result.append(text, copied, change.offset()).append(change.inserted());
            copied = change.removedEnd();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
