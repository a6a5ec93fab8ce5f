package rawsmith.app.document;

/** The two ways through a document's history. */
public enum Direction {
    UNDO,
    REDO;

    Direction opposite() {
        return this == UNDO ? REDO : UNDO;
    }
}
