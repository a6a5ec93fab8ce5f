package rawsmith.app.features.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.workbench.controls.DiffLine;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.SaveHook;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.Limits;
import rawsmith.parser.source.text.TextFile;

class DiskChangesTest extends SafetyJourney {
    private void anotherProgramWrites(String text) {
        try {
            AtomicSave.write(file, TextFile.of(text).toBytes());
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }

    @Test
    void aCleanFileReloads() {
        window.open(NAME);
        anotherProgramWrites(OLD + "theirs");
        awaitText(OLD + "theirs");
        assertThat(modified()).isFalse();
    }

    @Test
    void anEditedFileShowsTheDifferenceAndAsks() {
        window.open(NAME);
        type("mine");
        anotherProgramWrites(OLD + "theirs");
        button("Load from Disk");
        ListView<DiffLine> diff =
                window.get(() -> window.robot().lookup(".diff-view .list-view").query());
        assertThat(diff.getItems())
                .endsWith(
                        new DiffLine(DiffLine.Kind.REMOVED, 3, 0, "theirs"),
                        new DiffLine(DiffLine.Kind.ADDED, 0, 3, "mine"));
        assertThat(window.text()).endsWith("mine");
        press("Load from Disk");
        awaitText(OLD + "theirs");
        assertThat(modified()).isFalse();
    }

    @Test
    void aSaveOverAnUnsettledChangeAsksAndTheHistoryKeepsWhatItReplaces() throws IOException {
        window.open(NAME);
        type("mine");
        anotherProgramWrites("theirs");
        press("Decide When Saving");

        CompletableFuture<Boolean> refused =
                window.get(() -> window.workbench().documents().save(document()));
        press("Cancel");
        assertThat(window.join(() -> refused)).isFalse();
        assertThat(file).hasContent("theirs");

        CompletableFuture<Boolean> forced =
                window.get(() -> window.workbench().documents().save(document()));
        press("Overwrite the File");
        assertThat(window.join(() -> forced)).isTrue();
        assertThat(file).hasContent(OLD + "mine");
        assertThat(LocalHistoryTest.texts(new LocalHistory(UserFolders.data().resolve("history")), file))
                .contains("theirs");
    }

    @Test
    void aChangeAtTheLastMomentFailsTheSave() {
        window.open(NAME);
        type("mine");
        window.onFx(() -> window.workbench().documents().addSaveHook(new SaveHook() {
            @Override
            public CompletableFuture<Boolean> allowSave(Document document) {
                anotherProgramWrites("theirs");
                return CompletableFuture.completedFuture(true);
            }
        }));
        assertThat(save()).isFalse();
        assertThat(file).hasContent("theirs");
        awaitNotice("another program has just changed it");
    }

    @Test
    void ourOwnSavesAreNoConflictEvenWhileTypingGoesOn() {
        window.open(NAME);
        for (int i = 0; i < 10; i++) {
            type("x");
            CompletableFuture<Boolean> saved =
                    window.get(() -> window.workbench().documents().save(document()));
            type("y");
            assertThat(window.join(() -> saved)).isTrue();
        }
        assertThat(window.text()).isEqualTo(OLD + "xy".repeat(10));
    }

    @Test
    void aDeletedFileStaysInTheEditorAndASavePutsItBack() throws IOException {
        window.open(NAME);
        Files.delete(file);
        awaitNotice("was deleted");
        assertThat(modified()).isTrue();
        assertThat(save()).isTrue();
        assertThat(file).hasContent(OLD);
    }

    @Test
    void aFileThatIsDeletedAndWrittenAnewSimplyReloads() throws IOException {
        window.open(NAME);
        Files.delete(file);
        awaitNotice("was deleted");
        anotherProgramWrites(OLD + "new");
        awaitText(OLD + "new");
        assertThat(modified()).isFalse();
    }

    @Test
    void aSaveIntoAFolderThatIsGoneKeepsTheTextAndOffersSaveAs() throws IOException {
        window.open(NAME);
        type("mine");
        Folders.deleteTree(file.getParent());
        assertThat(save()).isFalse();
        awaitNotice("its folder does not exist");
        Path rescue = window.mod().resolve("creature_rescued.txt");
        window.dialogs().pick(rescue);
        press("Save As…");
        window.await(() -> document().path().equals(rescue));
        assertThat(rescue).hasContent(OLD + "mine");
    }

    @Test
    void newFilesAndImagesJoinTheWorkspace() {
        window.open(NAME);
        Path added = window.write("objects/creature_b.txt", OLD);
        window.write("graphics/images/a.png", "not yet a picture");
        window.await(() -> window.workbench()
                .analyses()
                .fresh()
                .filter(analysis -> analysis.workspace().file(added) != null
                        && analysis.workspace().modOf(added).images().containsKey("images/a.png"))
                .isPresent());
        assertThat(window.notices()).noneMatch(notice -> notice.contains("watch"));
    }

    @Test
    void aFileThatCannotBeReadIsNotSavedOver() throws IOException {
        window.open(NAME);
        type("mine");
        Path huge = window.mod().resolveSibling("huge");
        try (RandomAccessFile theirs = new RandomAccessFile(huge.toFile(), "rw")) {
            theirs.setLength(Limits.FILE_BYTES + 1L);
        }
        Files.move(huge, file, StandardCopyOption.ATOMIC_MOVE);
        assertThat(save()).isFalse();
        assertThat(file).hasSize(Limits.FILE_BYTES + 1L);
        awaitNotice("to see whether it has changed (it is larger than the limit");
        assertThat(modified()).isTrue();
    }

    @Test
    void aSaveThatWasCalledOffDoesNotFailALaterSaveAs() {
        window.open(NAME);
        window.onFx(() -> window.workbench().documents().addSaveHook(new SaveHook() {
            @Override
            public CompletableFuture<Boolean> allowSave(Document document) {
                return CompletableFuture.completedFuture(false);
            }
        }));
        assertThat(save()).isFalse();
        window.join(() -> window.workbench().documents().close(document()));
        anotherProgramWrites("theirs");

        window.open("info.txt");
        window.dialogs().pick(file);
        window.run("file.saveAs");
        window.await(() -> document().path().equals(file)
                || window.notices().stream().anyMatch(notice -> notice.contains("Cannot save")));
        assertThat(file).content().startsWith("[ID:trial]");
    }
}
