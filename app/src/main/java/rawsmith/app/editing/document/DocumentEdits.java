package rawsmith.app.editing.document;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.text.TextFile;

/** Applies edits to one file or many as a single action, and undoes and redoes them as one. */
public final class DocumentEdits {
    private final OpenDocuments documents;
    private final Tasks tasks;
    private final Notices notices;
    private final FileFacts facts;

    DocumentEdits(OpenDocuments documents, Tasks tasks, Notices notices, FileFacts facts) {
        this.documents = documents;
        this.tasks = tasks;
        this.notices = notices;
        this.facts = facts;
    }

    CompletableFuture<Boolean> apply(List<FileEdit> fileEdits) {
        Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
        for (FileEdit edit : fileEdits) {
            edits.computeIfAbsent(edit.file(), file -> new ArrayList<>()).addAll(edit.edits());
        }
        edits.values().removeIf(List::isEmpty);
        Map<Path, String> expected = new HashMap<>();
        List<Path> closed = new ArrayList<>();
        for (Path file : edits.keySet()) {
            Optional<Document> open = documents.find(file);
            if (open.map(Document::isReadOnly).orElseGet(() -> facts.isReadOnly(file))) {
                return completedFuture(refuse(file, "is read-only"));
            }
            String text = open.isPresent() ? open.get().text() : facts.analysedText(file);
            if (text != null) {
                expected.put(file, text);
            }
            if (open.isEmpty()) {
                closed.add(file);
            }
        }
        if (closed.isEmpty()) {
            return completedFuture(applyNow(edits, expected, Map.of()));
        }
        return tasks.run("Opening the files to change", progress -> read(closed))
                .thenApply(read -> applyNow(edits, expected, read))
                .exceptionally(Futures.orElse(false));
    }

    /** Undoes or redoes the document's next step, in every file that shares it and can follow. */
    public void travel(Document document, UndoDirection direction) {
        OpenDocument open = (OpenDocument) document;
        UndoStep step = open.nextStep(direction);
        if (step == null) {
            return;
        }
        SharedEdit shared = step.shared();
        if (shared == null) {
            open.travel(direction);
            return;
        }
        List<String> left = new ArrayList<>();
        for (Path file : shared.files()) {
            OpenDocument member = (OpenDocument) documents.find(file).orElse(null);
            if (member != null && isNext(shared, member, direction)) {
                member.travel(direction);
            } else if (member == null || !isNext(shared, member, direction.opposite())) {
                left.add(String.valueOf(file.getFileName()));
            }
        }
        if (!left.isEmpty()) {
            notices.show(Notice.warning(
                    "This step also changed files that were closed or edited since, and they were left as they are: "
                            + String.join(", ", left) + "."));
        }
    }

    private static boolean isNext(SharedEdit shared, OpenDocument document, UndoDirection direction) {
        UndoStep step = document.nextStep(direction);
        return step != null && shared.equals(step.shared());
    }

    private static Map<Path, TextFile> read(List<Path> files) throws IOException {
        Map<Path, TextFile> read = new HashMap<>();
        for (Path file : files) {
            read.put(file, TextFiles.read(file));
        }
        return read;
    }

    /** Everything that can go wrong is tried before the first document changes. */
    private boolean applyNow(Map<Path, List<TextEdit>> edits, Map<Path, String> expected, Map<Path, TextFile> read) {
        Map<Path, TextFile> originals = new HashMap<>(read);
        Map<Path, List<TextChange>> changes = new LinkedHashMap<>();
        for (Map.Entry<Path, List<TextEdit>> entry : edits.entrySet()) {
            Path file = entry.getKey();
            Optional<Document> open = documents.find(file);
            open.ifPresent(document -> originals.put(file, document.saved()));
            TextFile original = originals.get(file);
            if (original == null) {
                return refuse(file, "was closed meanwhile");
            }
            String text = open.map(Document::text).orElse(original.text());
            if (!expected.getOrDefault(file, text).equals(text)) {
                return refuse(file, "has changed since the edit was worked out");
            }
            changes.put(file, TextChanges.of(text, entry.getValue()));
        }
        changes.values().removeIf(List::isEmpty);
        SharedEdit shared = changes.size() > 1 ? new SharedEdit(changes.keySet()) : null;
        changes.forEach((file, list) ->
                documents.add(file, requireNonNull(originals.get(file))).edit(list, shared));
        if (documents.active().getValue() == null) {
            documents.all().stream().findFirst().ifPresent(documents::activate);
        }
        return true;
    }

    private boolean refuse(Path file, String reason) {
        notices.show(Notice.warning("Nothing was changed, because " + file.getFileName() + " " + reason + "."));
        return false;
    }
}
