package rawsmith.app.features.safety;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Log;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.text.TextFile;

/** Keeps the journal in step with the unsaved text of the open documents. */
final class JournalKeeper {
    /** Counted from the first change, not the last, so that steady typing is journalled too. */
    private static final long DELAY_MILLIS = 600;

    private final Workbench workbench;
    private final Path journals;
    private final DiskThread writer = new DiskThread("journal");
    private final Map<Document, Subscription> followed = new HashMap<>();
    private final Set<Document> changed = new LinkedHashSet<>();

    // These belong to the writer's thread.
    private final Set<Path> written = new HashSet<>();
    private @Nullable Journal journal;
    private boolean failing;

    JournalKeeper(Workbench workbench, Path journals) {
        this.workbench = workbench;
        this.journals = journals;
        Lists.follow(workbench.documents().all(), this::follow, this::forget);
        workbench.onClose(this::close);
    }

    /** Journals the document now. True once its text is safe, in the journal or in its file. */
    CompletableFuture<Boolean> record(Document document) {
        Path path = document.path();
        if (!followed.containsKey(document) || !document.modified().getValue()) {
            return writer.submit(() -> remove(path));
        }
        String text = document.text();
        TextFile format = document.format().getValue();
        TextFile saved = document.saved();
        return writer.submit(() -> put(UnsavedText.of(path, text, format, saved)));
    }

    private void follow(Document document) {
        followed.put(
                document,
                Subscription.combine(
                        document.onChange(change -> recordSoon(document)),
                        document.format().subscribe((before, now) -> recordSoon(document)),
                        document.modified().subscribe((before, now) -> {
                            if (now) {
                                recordSoon(document);
                            } else {
                                Futures.detach(record(document));
                            }
                        })));
        recordSoon(document);
    }

    private void forget(Document document) {
        Subscription subscription = followed.remove(document);
        if (subscription != null) {
            subscription.unsubscribe();
        }
        changed.remove(document);
        Futures.detach(record(document));
    }

    private void recordSoon(Document document) {
        if (changed.add(document) && changed.size() == 1) {
            CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater)
                    .execute(() -> {
                        // Emptied first, or one failure would leave it full and no later change would be timed.
                        List<Document> due = List.copyOf(changed);
                        changed.clear();
                        due.forEach(each -> Futures.detach(record(each)));
                    });
        }
    }

    private boolean put(UnsavedText text) {
        try {
            if (journal == null) {
                journal = Journal.start(journals);
            }
            journal.put(text);
            written.add(text.path());
            failing = false;
        } catch (IOException failure) {
            if (!failing) {
                Log.failure("Could not write the journal", failure);
                workbench
                        .notices()
                        .show(Notice.warning("Unsaved text would not survive a crash, because " + journals
                                + " cannot be written: " + FileFault.reasonFor(failure) + ". Save often."));
            }
            failing = true;
        }
        return !failing;
    }

    private boolean remove(Path path) {
        try {
            if (written.remove(path) && journal != null) {
                journal.remove(path);
                if (written.isEmpty()) {
                    // Closing gives up the lock even if it then fails.
                    Journal emptied = journal;
                    journal = null;
                    emptied.close();
                }
            }
        } catch (IOException failure) {
            Log.failure("Could not tidy the journal", failure);
        }
        return true;
    }

    /** By now the user has saved each text or given it up. */
    private void close() {
        List.copyOf(followed.keySet()).forEach(this::forget);
        writer.close();
    }
}
