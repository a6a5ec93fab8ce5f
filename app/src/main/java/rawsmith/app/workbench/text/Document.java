package rawsmith.app.workbench.text;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import rawsmith.parser.source.text.TextFile;

/** An open text file. Its text has {@code \n} line ends whatever the file has. */
public interface Document {
    /** Absolute, and the same for the document's whole life: Save As opens a new document. */
    Path path();

    default String name() {
        return String.valueOf(path().getFileName());
    }

    /** A snapshot that any thread may keep. It copies the text once per change, so do not ask on each key. */
    String text();

    /** Rises with every change of text or format. */
    long revision();

    /** True for the game's own files and for files inside a zip. */
    boolean isReadOnly();

    /** Whether text or format differ from what was last read or saved. */
    ObservableValue<Boolean> modified();

    /** The file as it was last read from disk or written there. */
    TextFile saved();

    /** Carries the encoding and line ends that the next save will use. Its text may be behind. */
    ObservableValue<TextFile> format();

    /** The present text in the present format: what a save would write. */
    default TextFile content() {
        return format().getValue().withText(text());
    }

    /** Takes over text, encoding and line ends as one unsaved undo step: for a conversion or recovered text. */
    void setContent(TextFile content);

    /** Like {@link #setContent}, but this is what the disk holds, so the document counts as saved. */
    void reload(TextFile onDisk);

    /** Notes that the disk now holds something else, while the document keeps its text as unsaved work. */
    void markUnsavedAgainst(TextFile onDisk);

    /** Calls the listener after each change of the text. It runs on every key, so it must be quick. */
    Subscription onChange(Consumer<TextChange> listener);
}
