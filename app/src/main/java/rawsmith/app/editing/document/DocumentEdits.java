package rawsmith.app.editing.document;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.io.WrittenEdit;
import rawsmith.parser.source.text.TextFile;

/** Applies a workspace edit in all or not at all, and leaves one step for {@link SharedUndo}. */
final class DocumentEdits {
    /** The changes to one file, known to fit its present text. */
    private record Planned(Path file, TextFile saved, List<TextChange> changes) {}

    private final OpenDocuments documents;
    private final Tasks tasks;
    private final Notices notices;
    private final FileFacts facts;
    private final EditedDisk disk;

    DocumentEdits(OpenDocuments documents, Tasks tasks, Notices notices, FileFacts facts, EditedDisk disk) {
        this.documents = documents;
        this.tasks = tasks;
        this.notices = notices;
        this.facts = facts;
        this.disk = disk;
    }

    CompletableFuture<Boolean> apply(WorkspaceEdit edit) {
        if (!isAllowed(edit)) {
            return completedFuture(false);
        }
        Map<Path, String> expected = new HashMap<>();
        List<Path> closed = new ArrayList<>();
        for (Path file : edit.editsByFile().keySet()) {
            Optional<Document> open = documents.find(file);
            String text = open.isPresent() ? open.get().text() : facts.analysedText(file);
            if (text != null) {
                expected.put(file, text);
            }
            if (open.isEmpty()) {
                closed.add(file);
            }
        }
        if (closed.isEmpty()) {
            return applyToRead(edit, expected, Map.of());
        }
        return tasks.run("Opening the files to change", progress -> read(closed))
                .thenCompose(read -> applyToRead(edit, expected, read))
                .exceptionally(Futures.orElse(false));
    }

    private boolean isAllowed(WorkspaceEdit edit) {
        List<Path> changed = new ArrayList<>(edit.editsByFile().keySet());
        List<Path> made = new ArrayList<>();
        edit.newFiles().forEach(file -> made.add(file.path()));
        for (WorkspaceEdit.Move move : edit.moves()) {
            changed.add(move.from());
            // On Windows a change of letter case alone leaves the path equal.
            if (!move.to().equals(move.from())) {
                made.add(move.to());
            }
        }
        for (Path file : changed) {
            if (documents.find(file).map(Document::isReadOnly).orElseGet(() -> facts.isReadOnly(file))) {
                return refuse(file, "is read-only");
            }
        }
        for (Path file : made) {
            if (documents.find(file).isPresent()) {
                return refuse(file, "already exists");
            }
        }
        return true;
    }

    private static Map<Path, TextFile> read(List<Path> files) throws IOException {
        Map<Path, TextFile> read = new HashMap<>();
        for (Path file : files) {
            read.put(file, TextFiles.read(file));
        }
        return read;
    }

    /** The text is tried before the disk is touched, and again afterwards, since the user may have typed meanwhile. */
    private CompletableFuture<Boolean> applyToRead(
            WorkspaceEdit edit, Map<Path, String> expected, Map<Path, TextFile> read) {
        List<Planned> plan = plan(edit, expected, read);
        if (plan == null) {
            return completedFuture(false);
        } else if (!edit.makesOrMovesFiles()) {
            change(plan, plan.size() > 1 ? new SharedEdit() : null);
            documents.activateAny();
            return completedFuture(true);
        }
        return disk.write(edit).thenCompose(written -> {
            if (written.isEmpty()) {
                return completedFuture(false);
            }
            List<Planned> stillFits = plan(edit, expected, read);
            if (stillFits == null) {
                return disk.revert(written.get(), Set.of()).thenApply(reverted -> false);
            }
            finish(edit, stillFits, written.get());
            return completedFuture(true);
        });
    }

    /** Null if the edit does not fit, and the user was told why. */
    private @Nullable List<Planned> plan(WorkspaceEdit edit, Map<Path, String> expected, Map<Path, TextFile> read) {
        List<Planned> plan = new ArrayList<>();
        for (Map.Entry<Path, List<TextEdit>> entry : edit.editsByFile().entrySet()) {
            Path file = entry.getKey();
            Optional<Document> open = documents.find(file);
            TextFile saved = open.isPresent() ? open.get().saved() : read.get(file);
            if (saved == null) {
                refuse(file, "was closed meanwhile");
                return null;
            }
            String text = open.map(Document::text).orElse(saved.text());
            if (!expected.getOrDefault(file, text).equals(text)) {
                refuse(file, "has changed since the edit was worked out");
                return null;
            }
            plan.add(new Planned(file, saved, TextChanges.of(text, entry.getValue())));
        }
        plan.removeIf(planned -> planned.changes().isEmpty());
        return plan;
    }

    private void change(List<Planned> plan, @Nullable SharedEdit shared) {
        for (Planned planned : plan) {
            documents.add(planned.file(), planned.saved()).edit(planned.changes(), shared);
            if (shared != null) {
                shared.files.add(planned.file());
            }
        }
    }

    /** Documents that were only moved, or are new, get an empty step, so that the edit can be undone from them too. */
    private void finish(WorkspaceEdit edit, List<Planned> plan, WrittenEdit written) {
        SharedEdit shared = new SharedEdit();
        shared.written = written;
        change(plan, shared);
        List<OpenDocument> involved = new ArrayList<>();
        for (WorkspaceEdit.Move move : edit.moves()) {
            involved.addAll(documents.follow(move));
            shared.follow(move);
        }
        for (CreatedFile file : edit.newFiles()) {
            TextFile content = file.content();
            boolean focused = edit.focus() != null && edit.focus().file().equals(file.path());
            boolean onlyWayToUndo = edit.focus() == null && shared.files.isEmpty() && involved.isEmpty();
            if (content != null && (focused || onlyWayToUndo)) {
                involved.add(documents.add(file.path(), content));
            }
        }
        for (OpenDocument document : involved) {
            if (documents.all().contains(document) && shared.files.add(document.path())) {
                document.edit(List.of(), shared);
            }
        }
        documents.activateAny();
    }

    private boolean refuse(Path file, String reason) {
        notices.show(Notice.warning("Nothing was changed, because " + file.getFileName() + " " + reason + "."));
        return false;
    }
}
