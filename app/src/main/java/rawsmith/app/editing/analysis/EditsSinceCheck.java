package rawsmith.app.editing.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.syntax.Span;

/** The changes to a document since it was analysed, by which offsets pass between that text and the present one. */
public final class EditsSinceCheck {
    private final List<TextChange> changes = new ArrayList<>();

    public void add(TextChange change) {
        changes.add(change);
    }

    public void clear() {
        changes.clear();
    }

    /** Where a present offset lay in the analysed text. */
    public int toAnalysed(int offset) {
        int result = offset;
        for (int i = changes.size() - 1; i >= 0; i--) {
            result = changes.get(i).inverse().shift(result);
        }
        return result;
    }

    /** Where an analysed span lies now; null if a change fell inside it or against it. */
    public @Nullable Span untouched(Span analysed) {
        int start = analysed.start();
        for (TextChange change : changes) {
            if (change.offset() <= start + analysed.length() && change.removedEnd() >= start) {
                return null;
            }
            start = change.shift(start);
        }
        return new Span(start, start + analysed.length());
    }

    /** Where an analysed offset lies now. */
    public int toPresent(int offset) {
        int result = offset;
        for (TextChange change : changes) {
            result = change.shift(result);
        }
        return result;
    }
}
