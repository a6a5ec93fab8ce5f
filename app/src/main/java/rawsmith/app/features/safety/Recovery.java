package rawsmith.app.features.safety;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import rawsmith.app.base.store.Log;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.text.Cp437;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.TextFile;

/** Offers back the text that a crashed run had not saved. An entry is dropped only once its text is safe elsewhere. */
final class Recovery {
    static final String RECOVER = "Recover";
    static final String DISCARD = "Discard";

    private enum Disk {
        AS_IT_WAS(""),
        CHANGED(" (the file has changed since; Undo will bring that version back)"),
        GONE(" (the file is gone; the text will open as a copy)");

        private final String remark;

        Disk(String remark) {
            this.remark = remark;
        }
    }

    private record Offer(Journal journal, UnsavedText text, Disk disk) {}

    private final Workbench workbench;
    private final JournalKeeper journalling;
    private final DiskThread background;
    private final Path copies;
    private final List<Journal> claimed = new ArrayList<>();

    /** The text of files that are gone is written under {@code copies}. */
    Recovery(Workbench workbench, JournalKeeper journalling, DiskThread background, Path copies) {
        this.workbench = workbench;
        this.journalling = journalling;
        this.background = background;
        this.copies = copies;
    }

    void offer(Path journals) {
        Futures.detach(background
                .submit(() -> find(journals))
                .thenCompose(this::ask)
                .whenComplete((done, failure) -> background.run(this::release)));
    }

    private List<Offer> find(Path journals) {
        claimed.addAll(Journal.abandoned(journals));
        List<Offer> offers = new ArrayList<>();
        for (Journal journal : claimed) {
            for (UnsavedText text : journal.entries()) {
                try {
                    TextFile onDisk = TextFiles.read(text.path());
                    Offer offer = new Offer(journal, text, text.wasTypedOver(onDisk) ? Disk.AS_IT_WAS : Disk.CHANGED);
                    if (text.over(onDisk).equals(onDisk)) {
                        drop(offer);
                    } else {
                        offers.add(offer);
                    }
                } catch (IOException unreadable) {
                    offers.add(new Offer(journal, text, Disk.GONE));
                }
            }
        }
        // If two runs left text for one file, the newer ends up on top and the older is one Undo away.
        offers.sort(Comparator.comparing(offer -> offer.text().time()));
        return offers;
    }

    private CompletableFuture<Boolean> ask(List<Offer> offers) {
        if (offers.isEmpty()) {
            return completedFuture(true);
        }
        List<String> files = offers.stream()
                .map(offer -> Folders.name(offer.text().path()) + ", "
                        + Times.describe(offer.text().time()) + offer.disk().remark)
                .toList();
        String detail = "Rawsmith stopped before this was saved:\n\n" + Counts.firstLines(files)
                + "\n\nNo file changes until you save. Cancel keeps the text for the next start.";
        return workbench
                .dialogs()
                .ask("Recover unsaved text?", detail, RECOVER, DISCARD)
                .thenCompose(answer -> {
                    CompletableFuture<Boolean> done = completedFuture(true);
                    for (Offer offer : answer.isPresent() ? offers : List.<Offer>of()) {
                        done = done.thenCompose(
                                        before -> answer.get().equals(RECOVER) ? recover(offer) : completedFuture(true))
                                .thenCompose(safe -> background.submit(() -> safe && drop(offer)));
                    }
                    return done;
                });
    }

    private CompletableFuture<Boolean> recover(Offer offer) {
        UnsavedText text = offer.text();
        CompletableFuture<Optional<Document>> opened = offer.disk() == Disk.GONE
                ? completedFuture(Optional.empty())
                : workbench.documents().open(text.path());
        return opened.thenCompose(document -> {
            if (document.isEmpty() || document.get().isReadOnly()) {
                return openCopy(text);
            }
            document.get().setContent(text.over(document.get().saved()));
            return journalling.record(document.get());
        });
    }

    private CompletableFuture<Boolean> openCopy(UnsavedText text) {
        return workbench
                .tasks()
                .runToEnd("Recovering text", progress -> writeCopy(text))
                .thenCompose(copy -> {
                    workbench
                            .notices()
                            .show(Notice.warning("The text of " + text.path() + " was recovered to " + copy
                                    + ". Use Save As to put it where it belongs."));
                    return workbench.documents().open(copy);
                })
                .handle((document, failure) -> failure == null);
    }

    private Path writeCopy(UnsavedText text) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(copies), "");
        Path copy = folder.resolve(Folders.name(text.path()));
        boolean fits = text.text().codePoints().allMatch(text.encoding()::canStore);
        TextFile content = text.over(TextFile.of(""));
        // UTF-8 holds any text but the bare end-of-file byte, which goes as its glyph.
        String shown = text.text().replace((char) Cp437.END_OF_FILE, Cp437.glyph(Cp437.END_OF_FILE));
        TextFiles.write(copy, fits ? content : content.withText(shown).withEncoding(Encoding.UTF_8));
        return copy;
    }

    private static boolean drop(Offer offer) {
        try {
            offer.journal().remove(offer.text().path());
            return true;
        } catch (IOException failure) {
            Log.failure("Could not tidy the journal", failure);
            return false;
        }
    }

    private void release() {
        for (Journal journal : claimed) {
            try {
                journal.close();
            } catch (IOException failure) {
                Log.failure("Could not tidy the journal", failure);
            }
        }
    }
}
