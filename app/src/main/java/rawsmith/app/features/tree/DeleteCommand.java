package rawsmith.app.features.tree;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.util.Subscription;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.features.ide.navigate.QuickPick;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.editing.FuzzyMatch;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.scaffold.FileRenaming;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.syntax.Token;

/** Delete, and the two ways back: the notice's button and File > Restore Deleted File. */
final class DeleteCommand {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT).withZone(ZoneId.systemDefault());

    private final Workbench workbench;
    private final DeletedFiles store = new DeletedFiles(UserFolders.data().resolve("deleted"));
    private Subscription undoOffer = Subscription.EMPTY;

    DeleteCommand(Workbench workbench) {
        this.workbench = workbench;
    }

    void run(Mod mod, TreeEntry entry, Path path) {
        List<Token> uses = FileRenaming.tokensNaming(path, mod);
        String detail = "File > Restore Deleted File brings it back."
                + (uses.isEmpty()
                        ? ""
                        : "\n\nIt is named by " + Counts.of(uses.size(), "token") + " in:\n"
                                + Counts.firstLines(uses.stream()
                                        .map(use -> Folders.name(use.file()))
                                        .distinct()
                                        .toList()));
        String what = entry.isFile() ? entry.name() : "the folder " + entry.name() + " with everything in it";
        Futures.detach(workbench
                .dialogs()
                .ask("Delete " + what + "?", detail, "Delete")
                .thenCompose(answer -> answer.isPresent() ? closeBelow(path) : completedFuture(false))
                .thenAccept(closed -> {
                    if (closed) {
                        delete(path);
                    }
                }));
    }

    /** False if the user kept a file with unsaved text open. */
    private CompletableFuture<Boolean> closeBelow(Path path) {
        return workbench.documents().all().stream()
                .filter(document -> document.path().startsWith(path))
                .findFirst()
                .map(document -> workbench
                        .documents()
                        .close(document)
                        .thenCompose(closed -> closed ? closeBelow(path) : completedFuture(false)))
                .orElseGet(() -> completedFuture(true));
    }

    private void delete(Path path) {
        Futures.detach(onDisk("Deleting", progress -> store.delete(path)).thenAccept(deleted -> {
            undoOffer.unsubscribe();
            undoOffer = workbench
                    .notices()
                    .show(Notice.info(Folders.name(path) + " was deleted.").withAction("Undo", () -> restore(deleted)));
        }));
    }

    void chooseToRestore() {
        Ide ide = new Ide(workbench);
        QuickPick<DeletedFiles.Deleted> pick = new QuickPick<>(
                ide,
                deleted -> Rows.row(
                        Folders.name(deleted.original()),
                        TIME.format(deleted.time()) + "  " + deleted.original().getParent()),
                this::restore);
        pick.show("Restore Deleted File", "Part of the name of a file that was deleted in Rawsmith", "");
        pick.fill(
                typed -> FuzzyMatch.filter(typed, store.list(), deleted -> Folders.name(deleted.original())),
                "No deleted file matches.");
    }

    private void restore(DeletedFiles.Deleted deleted) {
        Futures.detach(onDisk("Restoring", progress -> {
                    store.restore(deleted);
                    return deleted.original();
                })
                .thenAccept(path -> {
                    undoOffer.unsubscribe();
                    workbench.notices().show(Notice.info(path + " is back."));
                }));
    }

    private <T> CompletableFuture<T> onDisk(String title, Tasks.Work<T> work) {
        return workbench.tasks().runToEnd(title, work).whenComplete((result, failure) -> workbench
                .project()
                .filesChanged());
    }
}
