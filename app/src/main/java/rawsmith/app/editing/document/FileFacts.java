package rawsmith.app.editing.document;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the open documents need to know of the workspace around them. */
public interface FileFacts {
    boolean isReadOnly(Path file);

    /** The text that the latest analysis saw, which is what edits to a closed file were worked out from. */
    @Nullable
    String analysedText(Path file);

    /** An edit has made, moved or removed files. */
    void filesChanged();
}
