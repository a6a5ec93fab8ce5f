package rawsmith.app.editing.document;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.text.Document;

/** The question before unsaved text is dropped. */
final class UnsavedPrompt {
    private static final String SAVE = "Save";
    private static final String DISCARD = "Don't Save";

    private final Dialogs dialogs;
    private final DocumentSaver saver;

    UnsavedPrompt(Dialogs dialogs, DocumentSaver saver) {
        this.dialogs = dialogs;
        this.saver = saver;
    }

    CompletableFuture<Boolean> mayDrop(List<Document> documents) {
        List<Document> unsaved =
                documents.stream().filter(each -> each.modified().getValue()).toList();
        if (unsaved.isEmpty()) {
            return completedFuture(true);
        }
        return ask(unsaved).thenCompose(answer -> {
            if (!answer.equals(Optional.of(SAVE))) {
                return completedFuture(answer.isPresent());
            }
            // Text typed during the save is unsaved again, so the question is repeated.
            return saver.save(unsaved).thenCompose(saved -> saved ? mayDrop(documents) : completedFuture(false));
        });
    }

    private CompletableFuture<Optional<String>> ask(List<Document> unsaved) {
        String warning = "Your changes will be lost if you don't save them.";
        if (unsaved.size() == 1) {
            return dialogs.ask("Save the changes to " + unsaved.get(0).name() + "?", warning, SAVE, DISCARD);
        }
        String names = Counts.firstLines(unsaved.stream().map(Document::name).toList());
        return dialogs.ask(
                "Save the changes to " + unsaved.size() + " files?", names + "\n\n" + warning, SAVE, DISCARD);
    }
}
