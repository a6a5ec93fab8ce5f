package rawsmith.app.editing.document;

/** The two ways through a document's history. */
public enum UndoDirection {
    UNDO,
    REDO;

    UndoDirection opposite() {
        return this == UNDO ? REDO : UNDO;
    }
}
