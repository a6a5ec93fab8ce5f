package rawsmith.app.features.safety;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import rawsmith.app.workbench.controls.DiffLine;

/** Asks what to do when both a file on disk and its text in the editor have changed. */
interface ConflictPrompt {
    enum Answer {
        KEEP_MINE,
        LOAD_THEIRS,
        UNDECIDED
    }

    /** {@code saving} is true if keeping the editor's text will overwrite the file at once. */
    CompletableFuture<Answer> ask(String fileName, List<DiffLine> diskToEditor, boolean saving);
}
