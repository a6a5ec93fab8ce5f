package rawsmith.app.workbench;

import javafx.util.Subscription;

/** Messages that do not block. Any thread may call these. */
public interface Notices {
    /** Shows the notice in place of any with the same text. Unsubscribing takes it away. */
    Subscription show(Notice notice);

    /**
     * Reports a bug: one notice however often it recurs, and an entry in the log.
     *
     * @param activity what went wrong, such as "Drawing the preview"
     */
    void bug(String activity, Throwable cause);
}
