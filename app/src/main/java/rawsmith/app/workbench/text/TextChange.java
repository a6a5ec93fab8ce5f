package rawsmith.app.workbench.text;

/** One replacement in a document. The offset counts in the text as it was just before this change. */
public record TextChange(int offset, String removed, String inserted) {
    public int removedEnd() {
        return offset + removed.length();
    }

    public int insertedEnd() {
        return offset + inserted.length();
    }

    /** Small enough to come from one key, which may type or delete a pair of brackets. */
    public boolean isKeystroke() {
        return removed.length() + inserted.length() <= 2;
    }

    public boolean touchesLineEnd() {
        return removed.indexOf('\n') >= 0 || inserted.indexOf('\n') >= 0;
    }

    public TextChange inverse() {
        return new TextChange(offset, inserted, removed);
    }

    /** Where an earlier offset lies after this change. One inside the replaced text moves to the end of the new. */
    public int shift(int earlier) {
        if (earlier <= offset) {
            return earlier;
        }
        return Math.max(earlier, removedEnd()) + inserted.length() - removed.length();
    }
}
