package rawsmith.app.workbench.text;

import java.nio.file.Path;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Span;

/** The text editors, one for each open document. */
public interface Editors {
    /** The editor in the chosen tab. */
    ObservableValue<@Nullable Editor> active();

    /** Changes on every key. To learn what the caret stands on, use {@link Analyses#atCaret()}. */
    ObservableValue<@Nullable Caret> caret();

    /** Opens the file, selects the span, scrolls it into sight and gives the editor the focus. */
    void reveal(Path path, Span span);

    /** Installs the plug-in in every editor, present and future. */
    void addPlugin(EditorPlugin plugin);
}
