package rawsmith.app.workbench.text;

/** A feature of the text editor, such as highlighting or completion. */
public interface EditorPlugin {
    /**
     * Called once for each editor. Hand whatever listens to longer-lived objects to {@link Editor#own}, or the closed
     * file stays in memory.
     */
    void install(Editor editor);
}
