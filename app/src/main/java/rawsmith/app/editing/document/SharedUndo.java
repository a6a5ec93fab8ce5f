package rawsmith.app.editing.document;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.WrittenEdit;

/** Undoes and redoes a document's steps, in every file that shares the step and can follow, and on disk. */
final class SharedUndo {
    private final OpenDocuments documents;
    private final Notices notices;
    private final EditedDisk disk;

    SharedUndo(OpenDocuments documents, Notices notices, EditedDisk disk) {
        this.documents = documents;
        this.notices = notices;
        this.disk = disk;
    }

    void step(OpenDocument document, UndoDirection direction) {
        UndoStep step = document.nextStep(direction);
        if (step == null) {
            return;
        }
        SharedEdit shared = step.shared();
        if (shared == null) {
            document.step(direction);
        } else {
            step(shared, direction);
        }
    }

    private void step(SharedEdit shared, UndoDirection direction) {
        if (shared.busy) {
            return;
        } else if (!shared.touchesDisk(direction)) {
            tellOfLeft(stepInDocuments(shared, direction));
            return;
        }
        shared.busy = true;
        Futures.detach((direction == UndoDirection.UNDO ? undoWithFiles(shared) : redoWithFiles(shared))
                .whenComplete((done, failure) -> shared.busy = false));
    }

    private CompletableFuture<Void> undoWithFiles(SharedEdit shared) {
        WrittenEdit written = requireNonNull(shared.written);
        Set<Path> left = stepInDocuments(shared, UndoDirection.UNDO);
        Set<Path> keep = new HashSet<>(left);
        // A closed document has no text left to lose, and its file is compared with what was written.
        keep.removeIf(file -> documents.find(file).isEmpty());
        for (CreatedFile file : written.files()) {
            left.remove(file.path());
            if (documents.find(file.path()).filter(SharedUndo::isModified).isPresent()) {
                keep.add(file.path());
            }
        }
        return disk.revert(written, keep).thenAccept(reverted -> {
            shared.written = null;
            shared.unwritten = reverted.undone();
            closeRemoved(shared, reverted.undone().newFiles());
            List<WorkspaceEdit.Move> moves = reverted.undone().moves();
            for (int i = moves.size() - 1; i >= 0; i--) {
                follow(shared, moves.get(i).reversed());
            }
            left.addAll(reverted.left());
            tellOfLeft(left);
        });
    }

    /** The tab that Redo would be pressed in may be gone, so a notice offers it. */
    private void closeRemoved(SharedEdit shared, List<CreatedFile> removed) {
        for (CreatedFile file : removed) {
            documents
                    .find(file.path())
                    .filter(open -> !isModified(open))
                    .ifPresent(open -> shared.removed.add((OpenDocument) open));
        }
        documents.drop(List.copyOf(shared.removed));
        if (!removed.isEmpty()) {
            shared.redoOffer = notices.show(Notice.info("Undo removed "
                            + names(removed.stream().map(CreatedFile::path).toList()) + ".")
                    .withAction("Redo", () -> step(shared, UndoDirection.REDO)));
        }
    }

    private CompletableFuture<Void> redoWithFiles(SharedEdit shared) {
        return disk.write(shared.unwritten)
                .thenAccept(result -> result.ifPresent(written -> {
                    shared.redoOffer.unsubscribe();
                    shared.written = written;
                    shared.unwritten = WorkspaceEdit.EMPTY;
                    written.moves().forEach(move -> follow(shared, move));
                    shared.removed.forEach(documents::restore);
                    shared.removed.clear();
                    tellOfLeft(stepInDocuments(shared, UndoDirection.REDO));
                }));
    }

    private void follow(SharedEdit shared, WorkspaceEdit.Move move) {
        documents.follow(move);
        shared.follow(move);
    }

    /** Returns the files that cannot follow. */
    private Set<Path> stepInDocuments(SharedEdit shared, UndoDirection direction) {
        Set<Path> left = new LinkedHashSet<>(shared.files);
        for (Document open : List.copyOf(documents.all())) {
            OpenDocument document = (OpenDocument) open;
            if (shared.isNextIn(document, direction)) {
                document.step(direction);
            }
            if (shared.isNextIn(document, direction.opposite())) {
                left.remove(document.path());
            }
        }
        return left;
    }

    private void tellOfLeft(Set<Path> left) {
        if (!left.isEmpty()) {
            notices.show(Notice.warning(
                    "This step also changed files that were closed or edited since, and they were left as they are: "
                            + names(left) + "."));
        }
    }

    private static boolean isModified(Document document) {
        return document.modified().getValue();
    }

    private static String names(Collection<Path> files) {
        return files.stream().map(Folders::name).collect(Collectors.joining(", "));
    }
}
