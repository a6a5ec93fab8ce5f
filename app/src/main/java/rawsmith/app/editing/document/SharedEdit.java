package rawsmith.app.editing.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.WrittenEdit;

/** Ties together the undo steps that one edit left in several documents, and what it did on disk. */
final class SharedEdit {
    /** The documents that hold a step of this edit. They are named by path, so that none is kept alive. */
    final Set<Path> files = new LinkedHashSet<>();

    /** The documents of new files that undo has removed. Redo brings them back with their history. */
    final List<OpenDocument> removed = new ArrayList<>();

    /** What undo has to take back on disk; null if nothing. */
    @Nullable
    WrittenEdit written;

    /** What redo has to write again. */
    WorkspaceEdit unwritten = WorkspaceEdit.EMPTY;

    Subscription redoOffer = Subscription.EMPTY;

    /** True while the disk is being changed. */
    boolean busy;

    boolean touchesDisk(UndoDirection direction) {
        return direction == UndoDirection.UNDO ? written != null : unwritten.makesOrMovesFiles();
    }

    void follow(WorkspaceEdit.Move move) {
        List<Path> moved = files.stream().map(move::apply).toList();
        files.clear();
        files.addAll(moved);
    }

    /** Whether this edit is the next to be undone, or redone, in the document. */
    boolean isNextIn(OpenDocument document, UndoDirection direction) {
        UndoStep step = document.nextStep(direction);
        return step != null && equals(step.shared());
    }
}
