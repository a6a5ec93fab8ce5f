package rawsmith.app.editing.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.text.TextChange;

/** The steps of one document that can be undone and redone. Typing joins into steps of about a word. */
final class UndoHistory {
    /** A step, and a number for the state of the document after it. */
    private record Entry(UndoStep step, long state) {}

    private final Deque<Entry> done = new ArrayDeque<>();
    private final Deque<Entry> undone = new ArrayDeque<>();
    private long states;
    private boolean typing;

    /** Equal numbers mean equal content. */
    long state() {
        return done.isEmpty() ? 0 : done.getLast().state();
    }

    void add(UndoStep step) {
        boolean changesNothing = step.changes().isEmpty() && step.formatAfter() == null;
        done.addLast(new Entry(step, changesNothing ? state() : ++states));
        undone.clear();
        typing = false;
    }

    void addTyped(TextChange change) {
        TextChange joined = typing ? join(done.getLast().step().changes().get(0), change) : null;
        if (joined != null) {
            done.removeLast();
        }
        add(UndoStep.of(List.of(joined == null ? change : joined)));
        typing = change.inserted().length() == 1 || change.removed().length() == 1;
    }

    /** The next key starts a step of its own. */
    void endTyping() {
        typing = false;
    }

    @Nullable
    UndoStep next(UndoDirection direction) {
        Entry entry = (direction == UndoDirection.UNDO ? done : undone).peekLast();
        return entry == null ? null : entry.step();
    }

    /** Moves over the {@link #next} step, which must exist, and returns what to do to the document. */
    UndoStep move(UndoDirection direction) {
        typing = false;
        if (direction == UndoDirection.UNDO) {
            undone.addLast(done.removeLast());
            return undone.getLast().step().inverse();
        }
        done.addLast(undone.removeLast());
        return done.getLast().step();
    }

    private static @Nullable TextChange join(TextChange last, TextChange next) {
        if (next.removed().isEmpty() && next.inserted().length() == 1) {
            boolean continues = next.offset() == last.insertedEnd()
                    && !last.inserted().isEmpty()
                    && !startsWord(last.inserted(), next.inserted().charAt(0));
            return continues ? new TextChange(last.offset(), last.removed(), last.inserted() + next.inserted()) : null;
        }
        if (!last.inserted().isEmpty()
                || !next.inserted().isEmpty()
                || next.removed().length() != 1) {
            return null;
        }
        if (next.removedEnd() == last.offset()) {
            return new TextChange(next.offset(), next.removed() + last.removed(), "");
        }
        return next.offset() == last.offset()
                ? new TextChange(last.offset(), last.removed() + next.removed(), "")
                : null;
    }

    private static boolean startsWord(String before, char typed) {
        return (Character.isWhitespace(typed) || typed == '[')
                && !Character.isWhitespace(before.charAt(before.length() - 1));
    }
}
