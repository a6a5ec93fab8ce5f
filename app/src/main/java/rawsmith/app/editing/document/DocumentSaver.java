package rawsmith.app.editing.document;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.SaveHook;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.text.TextFile;

/** Saves documents in the background, one save at a time. A failed save changes nothing and offers Save As. */
public final class DocumentSaver {
    /** A document as it was when its save began. The text is put into its format on the saving thread. */
    private record Snapshot(OpenDocument document, Path target, TextFile format, String text, long checkpoint) {
        static Snapshot of(Document document, Path target) {
            OpenDocument open = (OpenDocument) document;
            return new Snapshot(open, target, open.format().getValue(), open.text(), open.checkpoint());
        }
    }

    private record Outcome(List<TextFile> written, Path path, @Nullable IOException failure) {}

    private final List<SaveHook> hooks = new CopyOnWriteArrayList<>();
    private final OpenDocuments documents;
    private final Tasks tasks;
    private final Notices notices;
    private final Dialogs dialogs;
    private CompletableFuture<?> lastSave = completedFuture(true);
    private Subscription failureNotice = Subscription.EMPTY;

    DocumentSaver(OpenDocuments documents, Tasks tasks, Notices notices, Dialogs dialogs) {
        this.documents = documents;
        this.tasks = tasks;
        this.notices = notices;
        this.dialogs = dialogs;
    }

    void addHook(SaveHook hook) {
        hooks.add(hook);
    }

    /** Saves all of them or none, so that an edit across files never reaches the disk by halves. */
    public CompletableFuture<Boolean> save(List<Document> wanted) {
        if (wanted.isEmpty()) {
            return completedFuture(true);
        }
        for (Document document : wanted) {
            if (document.isReadOnly()) {
                fail(document.path(), document.name() + " is read-only.");
                return completedFuture(false);
            }
        }
        return afterEarlierSaves(wanted.stream().map(Document::path).toList(), () -> allowed(wanted)
                .thenCompose(allowed -> allowed ? saveNow(wanted) : completedFuture(false)));
    }

    /** Asks for a name, writes the text there, and opens that file in the document's place. */
    public CompletableFuture<Boolean> saveAs(Document document) {
        boolean onDisk = document.path().getFileSystem().equals(FileSystems.getDefault());
        Path folder = onDisk && !document.isReadOnly() ? document.path().getParent() : null;
        Optional<Path> chosen = dialogs.files().saveFile("Save As", folder, document.name());
        if (chosen.isEmpty()) {
            return completedFuture(false);
        }
        Path target = chosen.get().toAbsolutePath().normalize();
        if (target.equals(document.path())) {
            return save(List.of(document));
        }
        Optional<Document> other = documents.find(target);
        if (other.isPresent()
                && (other.get().modified().getValue() || other.get().isReadOnly())) {
            notices.show(Notice.error(
                    other.get().name() + " is open in another tab. Close it first, or choose another name."));
            return completedFuture(false);
        }
        return afterEarlierSaves(
                List.of(target),
                () -> write(
                        List.of(Snapshot.of(document, target)),
                        (snapshot, written) -> replace(document, target, written)));
    }

    private CompletableFuture<Boolean> afterEarlierSaves(
            List<Path> targets, Supplier<CompletableFuture<Boolean>> save) {
        CompletableFuture<Boolean> result = lastSave.thenCompose(previous -> save.get())
                .whenComplete((saved, failure) -> hooks.forEach(hook -> targets.forEach(hook::saveEnded)))
                .exceptionally(Futures.orElse(false));
        lastSave = result;
        return result.copy();
    }

    private CompletableFuture<Boolean> allowed(List<Document> wanted) {
        CompletableFuture<Boolean> allowed = completedFuture(true);
        for (Document document : wanted) {
            for (SaveHook hook : hooks) {
                allowed = allowed.thenCompose(soFar -> soFar ? hook.allowSave(document) : completedFuture(false));
            }
        }
        return allowed;
    }

    private CompletableFuture<Boolean> saveNow(List<Document> wanted) {
        return write(wanted.stream().map(each -> Snapshot.of(each, each.path())).toList(), (snapshot, written) -> {
            snapshot.document().markSaved(written, snapshot.checkpoint());
            hooks.forEach(hook -> hook.afterSave(snapshot.document()));
        });
    }

    private void replace(Document old, Path target, TextFile written) {
        OpenDocument copy = documents.add(target, written);
        copy.reload(written);
        copy.setContent(old.content());
        documents.activate(copy);
        documents.drop(List.of(old));
        hooks.forEach(hook -> hook.afterSave(copy));
    }

    private CompletableFuture<Boolean> write(List<Snapshot> snapshots, BiConsumer<Snapshot, TextFile> afterwards) {
        return tasks.runToEnd("Saving", progress -> writeFiles(snapshots)).thenApply(outcome -> {
            IOException failure = outcome.failure();
            if (failure != null) {
                Snapshot culprit = snapshots.stream()
                        .filter(each -> each.target().equals(outcome.path()))
                        .findFirst()
                        .orElse(snapshots.get(0));
                fail(
                        culprit.document().path(),
                        "Cannot save " + outcome.path().getFileName() + ": "
                                + FileFault.reasonFor(failure).replaceFirst("\\.$", "")
                                + (snapshots.size() > 1
                                        ? ". No file was saved."
                                        : ". Your text is still in the editor."));
                return false;
            }
            failureNotice.unsubscribe();
            for (int i = 0; i < snapshots.size(); i++) {
                afterwards.accept(snapshots.get(i), outcome.written().get(i));
            }
            return true;
        });
    }

    private Outcome writeFiles(List<Snapshot> snapshots) {
        List<TextFile> written = new ArrayList<>();
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Path current = snapshots.get(0).target();
        try {
            for (Snapshot snapshot : snapshots) {
                current = snapshot.target();
                TextFile content = snapshot.format().withText(snapshot.text());
                byte[] bytes = content.toBytes();
                for (SaveHook hook : hooks) {
                    hook.beforeWrite(current, bytes);
                }
                written.add(content);
                files.put(current, bytes);
            }
            AtomicSave.writeAll(files);
            return new Outcome(written, current, null);
        } catch (IOException failure) {
            return new Outcome(List.of(), failure instanceof FileFault fault ? fault.path() : current, failure);
        }
    }

    private void fail(Path path, String message) {
        failureNotice.unsubscribe();
        failureNotice = notices.show(Notice.error(message)
                .withAction("Save As…", () -> documents.find(path).ifPresent(open -> Futures.detach(saveAs(open)))));
    }
}
