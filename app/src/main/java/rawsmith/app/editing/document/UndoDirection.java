package rawsmith.app.editing.document;

/** The two ways through a document's history. */
enum UndoDirection {
    UNDO,
    REDO;

    UndoDirection opposite() {
        return this == UNDO ? REDO : UNDO;
    }
}
