package rawsmith.app.editing.document;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Documents;
import rawsmith.app.workbench.text.SaveHook;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.text.TextFile;

/** The list of open documents and the active one. Saving and editing across files have classes of their own. */
public final class OpenDocuments implements Documents {
    private record Read(TextFile file, Runnable handOver) {}

    private final ObservableList<Document> documents = FXCollections.observableArrayList();
    private final ObservableList<Document> view = FXCollections.unmodifiableObservableList(documents);
    private final ObjectProperty<@Nullable Document> active = new SimpleObjectProperty<>();
    private final List<Document> byLastUse = new ArrayList<>();
    private final Tasks tasks;
    private final FileFacts facts;
    private final DocumentSaver saver;
    private final DocumentEdits edits;
    private final SharedUndo undo;
    private final UnsavedPrompt prompt;
    private Function<String, Runnable> whileReading = text -> () -> {};

    public OpenDocuments(Tasks tasks, Notices notices, Dialogs dialogs, FileFacts facts) {
        this.tasks = tasks;
        this.facts = facts;
        saver = new DocumentSaver(this, tasks, notices, dialogs);
        EditedDisk disk = new EditedDisk(notices, facts);
        edits = new DocumentEdits(this, tasks, notices, facts, disk);
        undo = new SharedUndo(this, notices, disk);
        prompt = new UnsavedPrompt(dialogs, saver);
    }

    public DocumentSaver saver() {
        return saver;
    }

    /** The work gets the text of each file that is being opened, in the background. What it gives runs just before the opening. */
    public void whileReading(Function<String, Runnable> work) {
        whileReading = work;
    }

    public void undo(Document document) {
        undo.step((OpenDocument) document, UndoDirection.UNDO);
    }

    public void redo(Document document) {
        undo.step((OpenDocument) document, UndoDirection.REDO);
    }

    @Override
    public ObservableList<Document> all() {
        return view;
    }

    @Override
    public ObservableValue<@Nullable Document> active() {
        return active;
    }

    @Override
    public Optional<Document> find(Path path) {
        Path wanted = path.toAbsolutePath().normalize();
        return documents.stream().filter(each -> each.path().equals(wanted)).findFirst();
    }

    @Override
    public CompletableFuture<Optional<Document>> open(Path path) {
        return read(path).thenApply(opened -> {
            opened.ifPresent(this::activate);
            return opened;
        });
    }

    private CompletableFuture<Optional<Document>> read(Path path) {
        Optional<Document> known = find(path);
        if (known.isPresent()) {
            return completedFuture(known);
        }
        Function<String, Runnable> prepare = whileReading;
        return tasks.run("Opening " + path.getFileName(), progress -> {
                    TextFile file = TextFiles.read(path);
                    return new Read(file, prepare.apply(file.text()));
                })
                .thenApply(read -> {
                    read.handOver().run();
                    return Optional.<Document>of(add(path, read.file()));
                })
                .exceptionally(Futures.orElse(Optional.empty()));
    }

    /** Opens a file that was read already, unless it is open, in a tab behind the others. */
    public OpenDocument add(Path path, TextFile file) {
        Optional<Document> known = find(path);
        if (known.isPresent()) {
            return (OpenDocument) known.get();
        }
        Path absolute = path.toAbsolutePath().normalize();
        OpenDocument document = new OpenDocument(absolute, file, facts.isReadOnly(absolute));
        documents.add(document);
        byLastUse.add(0, document);

        return document;
    }

    public void activate(Document document) {
        if (byLastUse.remove(document)) {
            byLastUse.add(document);
            active.set(document);
        }
    }

    /** Gives these documents this order among themselves, which is the order in which they open next time. */
    public void putInOrder(List<Document> some) {
        Iterator<Document> next = some.stream().filter(documents::contains).iterator();
        List<Document> order = documents.stream()
                .map(each -> some.contains(each) ? next.next() : each)
                .toList();
        documents.sort(Comparator.comparingInt(order::indexOf));
    }

    /** Shows some tab, if none is shown. */
    void activateAny() {
        if (active.get() == null && !documents.isEmpty()) {
            activate(documents.get(0));
        }
    }

    /** Opens again, with its history, a document that was dropped. */
    void restore(OpenDocument document) {
        if (find(document.path()).isEmpty()) {
            documents.add(document);
            byLastUse.add(document);
            active.set(document);
        }
    }

    /** Replaces the documents whose files were moved, keeping unsaved text and history. Returns the new ones. */
    List<OpenDocument> follow(WorkspaceEdit.Move move) {
        List<OpenDocument> moved = new ArrayList<>();
        for (Document old : List.copyOf(documents)) {
            if (old.path().startsWith(move.from())) {
                boolean wasActive = old.equals(active.get());
                drop(List.of(old));
                OpenDocument document = add(move.apply(old.path()), old.saved());
                document.takeOver((OpenDocument) old);
                if (wasActive) {
                    activate(document);
                }
                moved.add(document);
            }
        }
        return moved;
    }

    @Override
    public CompletableFuture<Boolean> apply(WorkspaceEdit edit) {
        return edits.apply(edit);
    }

    @Override
    public CompletableFuture<Boolean> save(Document document) {
        return saver.save(List.of(document));
    }

    @Override
    public CompletableFuture<Boolean> close(Document document) {
        return close(List.of(document));
    }

    /** Closes all of them or, if the user cancels or a save fails, none. */
    public CompletableFuture<Boolean> close(List<Document> closing) {
        List<Document> asked = List.copyOf(closing);
        return prompt.mayDrop(asked).thenApply(agreed -> {
            if (agreed) {
                drop(asked);
            }
            return agreed;
        });
    }

    /** Asks about unsaved text, and saves it if the user wants. True if the documents may now be dropped. */
    public CompletableFuture<Boolean> mayDropAll() {
        return prompt.mayDrop(List.copyOf(documents));
    }

    /** Closes without asking. The tab that was used last comes to the front. */
    public void drop(List<Document> closing) {
        byLastUse.removeAll(closing);
        active.set(byLastUse.isEmpty() ? null : byLastUse.get(byLastUse.size() - 1));
        documents.removeAll(List.copyOf(closing));
    }

    @Override
    public void addSaveHook(SaveHook hook) {
        saver.addHook(hook);
    }
}
