package rawsmith.app.features.safety;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.DiffLine;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.SaveHook;
import rawsmith.parser.source.io.BusyFiles;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.ZipArchive;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.TextFile;

/**
 * Decides what a change on disk means for an open document: skip our own save, reload a clean file, ask about an edited
 * one. Every save looks at the disk first, so it never overwrites a change that the user has not seen.
 */
final class DiskChanges implements SaveHook {
    private enum State {
        AS_KNOWN,
        CHANGED,
        GONE,
        UNREADABLE
    }

    private record Disk(State state, TextFile content, String whyUnreadable) {
        Disk(State state, TextFile content) {
            this(state, content, "");
        }
    }

    private final Workbench workbench;
    private final DiskThread background;
    private final ConflictPrompt prompt;
    /** The last look at each document; one waits for another, so a question is never asked twice at once. */
    private final Map<Document, CompletableFuture<Boolean>> looks = new HashMap<>();

    private final Set<Document> gone = Collections.newSetFromMap(new WeakHashMap<>());
    private final Map<Document, TextFile> putOff = new WeakHashMap<>();
    /** What a save was allowed to replace, and then what it is writing. The saving thread uses both. */
    private final Map<Path, TextFile> replaceable = new ConcurrentHashMap<>();

    private final Map<Path, byte[]> beingWritten = new ConcurrentHashMap<>();

    DiskChanges(Workbench workbench, DiskThread background, ConflictPrompt prompt) {
        this.workbench = workbench;
        this.background = background;
        this.prompt = prompt;
    }

    /** The document's file may have changed. */
    void checkDisk(Document document) {
        Futures.detach(queueLook(document, false));
    }

    @Override
    public CompletableFuture<Boolean> allowSave(Document document) {
        return queueLook(document, true).thenApply(allowed -> {
            if (allowed) {
                replaceable.put(document.path(), document.saved());
            }
            return allowed;
        });
    }

    /** Looks once more, since a question about another file may have been open since the save was allowed. */
    @Override
    public void beforeWrite(Path path, byte[] bytes) throws IOException {
        TextFile expected = replaceable.remove(path);
        if (expected != null) {
            Disk disk = read(path, expected);
            if (disk.state() == State.UNREADABLE) {
                throw new FileFault(
                        "save", path, "it cannot be read to see whether it has changed (" + disk.whyUnreadable() + ")");
            } else if (disk.state() == State.CHANGED) {
                throw new FileFault("save", path, "another program has just changed it; save again to compare");
            }
        }
        beingWritten.put(path, bytes);
    }

    @Override
    public void afterSave(Document document) {
        gone.remove(document);
    }

    @Override
    public void saveEnded(Path path) {
        replaceable.remove(path);
        beingWritten.remove(path);
    }

    private CompletableFuture<Boolean> queueLook(Document document, boolean saving) {
        CompletableFuture<Boolean> look = looks.getOrDefault(document, completedFuture(true))
                .exceptionally(failure -> false)
                .thenCompose(earlier -> look(document, saving));
        looks.put(document, look);
        return look.whenComplete((result, failure) -> looks.remove(document, look));
    }

    /** True if the document may be saved over what is on disk. */
    private CompletableFuture<Boolean> look(Document document, boolean saving) {
        TextFile known = document.saved();
        return background.submit(() -> read(document.path(), known)).thenCompose(disk -> {
            if (!workbench.documents().all().contains(document)) {
                return completedFuture(false);
            }
            // A save of ours may have finished while the disk was being read.
            return document.saved().equals(known) ? decide(document, disk, saving) : look(document, saving);
        });
    }

    private Disk read(Path path, TextFile known) {
        try {
            byte[] bytes = BusyFiles.read(path);
            if (Arrays.equals(bytes, beingWritten.get(path)) || Arrays.equals(bytes, known.toBytes())) {
                return new Disk(State.AS_KNOWN, known);
            }
            TextFile detected = TextFile.decode(bytes);
            // Which of the two code pages a file has is a guess, and the user may have corrected it.
            boolean guessed = isCodePage(detected.encoding()) && isCodePage(known.encoding()) && !known.isPlain();
            return new Disk(State.CHANGED, guessed ? TextFile.decode(bytes, known.encoding()) : detected);
        } catch (IOException unreadable) {
            boolean absent = Files.notExists(path) && ZipArchive.holding(path) == null;
            return new Disk(absent ? State.GONE : State.UNREADABLE, known, FileFault.reasonFor(unreadable));
        }
    }

    private static boolean isCodePage(Encoding encoding) {
        return encoding == Encoding.CP437 || encoding == Encoding.WINDOWS_1252;
    }

    private CompletableFuture<Boolean> decide(Document document, Disk disk, boolean saving) {
        if (disk.state() == State.UNREADABLE) {
            // There is nothing to ask about. A save looks once more, and fails if that is no better.
            return completedFuture(true);
        } else if (disk.state() == State.GONE) {
            if (!saving && !document.isReadOnly() && gone.add(document)) {
                document.markUnsavedAgainst(document.saved());
                workbench
                        .notices()
                        .show(Notice.warning(document.name()
                                + " was deleted or moved. Its text is still in the editor; save to put it back."));
            }
            return completedFuture(true);
        }
        // Tools such as git delete a file and write it anew, which is no edit of the user's.
        boolean untouched = gone.remove(document) && document.content().equals(document.saved());
        if (disk.state() == State.AS_KNOWN && !untouched) {
            return completedFuture(true);
        } else if (untouched
                || !document.modified().getValue()
                || document.content().equals(disk.content())) {
            document.reload(disk.content());
            return completedFuture(true);
        } else if (!saving && disk.content().equals(putOff.get(document))) {
            return completedFuture(false);
        }
        return ask(document, disk.content(), saving);
    }

    private CompletableFuture<Boolean> ask(Document document, TextFile onDisk, boolean saving) {
        String text = document.text();
        return workbench
                .tasks()
                .run("Comparing " + document.name(), progress -> DiffLine.between(onDisk.text(), text))
                .thenCompose(lines -> prompt.ask(document.name(), lines, saving))
                .thenApply(answer -> {
                    switch (answer) {
                        case KEEP_MINE -> document.markUnsavedAgainst(onDisk);
                        case LOAD_THEIRS -> document.reload(onDisk);
                        case UNDECIDED -> putOff.put(document, onDisk);
                    }
                    return answer == ConflictPrompt.Answer.KEEP_MINE;
                });
    }
}
