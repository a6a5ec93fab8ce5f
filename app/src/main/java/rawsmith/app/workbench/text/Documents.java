package rawsmith.app.workbench.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.WorkspaceEdit;

/** The open files, and the one path by which features change text. */
public interface Documents {
    /** The open documents; listen to learn of those that open and close. */
    ObservableList<Document> all();

    /** The document in the chosen tab. */
    ObservableValue<@Nullable Document> active();

    Optional<Document> find(Path path);

    /** Opens the file, or finds it open, and shows its tab. Empty if it could not be read; the user was told why. */
    CompletableFuture<Optional<Document>> open(Path path);

    /**
     * Applies all of an edit or none of it, as one undo step. New files and moves go to disk at once, and a moved
     * document keeps its unsaved text. Edited files that are not open are opened, unsaved, in tabs behind the active
     * one. An edit of open text alone is made by the time this returns. False if the edit was refused, and the user was
     * told why.
     */
    CompletableFuture<Boolean> apply(WorkspaceEdit edit);

    default CompletableFuture<Boolean> apply(List<FileEdit> edits) {
        return apply(WorkspaceEdit.of(edits));
    }

    /** False if the file was not written, and the user was told why. */
    CompletableFuture<Boolean> save(Document document);

    /** Closes the document, asking first about unsaved text. False if the user kept it open. */
    CompletableFuture<Boolean> close(Document document);

    void addSaveHook(SaveHook hook);
}
