package rawsmith.app.editing.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.application.Platform;
import rawsmith.app.base.Daemons;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.WrittenEdit;

/** Makes and moves the files of edits, in the background. Unlike a task, this cannot be cancelled halfway. */
final class EditedDisk {
    private final Executor thread =
            work -> Daemons.named("edit").newThread(work).start();
    private final Notices notices;
    private final FileFacts facts;

    EditedDisk(Notices notices, FileFacts facts) {
        this.notices = notices;
        this.facts = facts;
    }

    /** Empty if nothing was written, and the user was told why. */
    CompletableFuture<Optional<WrittenEdit>> write(WorkspaceEdit edit) {
        return inBackground(() -> {
            try {
                return Optional.of(WrittenEdit.write(edit));
            } catch (IOException failure) {
                notices.show(Notice.error("Nothing was changed. " + failure.getMessage()));
                return Optional.empty();
            }
        });
    }

    CompletableFuture<WrittenEdit.Reverted> revert(WrittenEdit written, Set<Path> keep) {
        return inBackground(() -> written.revert(keep));
    }

    private <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, thread)
                .whenCompleteAsync((result, failure) -> facts.filesChanged(), Platform::runLater);
    }
}
