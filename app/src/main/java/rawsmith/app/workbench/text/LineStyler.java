package rawsmith.app.workbench.text;

/** Gives style classes to the text of one line. Only lines in sight are asked about. */
public interface LineStyler {
    /**
     * Styles one line.
     *
     * @param line the line's number, from 0
     * @param start the offset of its first character in the document
     * @param text the line without its end
     */
    void style(int line, int start, String text, Sink sink);

    /** Collects styles; those of all stylers add up. */
    interface Sink {
        /** Offsets count in the document, and are cut down to the line. */
        void add(int start, int end, String styleClass);
    }
}
