package rawsmith.app.features.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeletedFilesTest {
    @TempDir
    Path home;

    private Path write(String relative, String text) throws IOException {
        Files.createDirectories(home.resolve(relative).getParent());
        return Files.writeString(home.resolve(relative), text);
    }

    @Test
    void aFolderComesBackWholeButNeverOverSomethingNew() throws IOException {
        Path file = write("mod/art/deep/about.txt", "mine");
        DeletedFiles store = new DeletedFiles(home.resolve("deleted"));
        store.delete(home.resolve("mod/art"));
        assertThat(home.resolve("mod/art")).doesNotExist();

        Path inTheWay = write("mod/art", "new");
        assertThatThrownBy(() -> store.restore(store.list().get(0)))
                .hasMessageContaining("something else has that name");
        assertThat(inTheWay).hasContent("new");

        Files.delete(inTheWay);
        store.restore(store.list().get(0));
        assertThat(file).hasContent("mine");
        assertThat(store.list()).isEmpty();
    }

    @Test
    void aMoveToAnotherDiskTakesEverything() throws IOException {
        write("mod/art/deep/a.png", "pixels");
        DeletedFiles.moveByCopying(home.resolve("mod/art"), home.resolve("kept"));
        assertThat(home.resolve("kept/deep/a.png")).hasContent("pixels");
        assertThat(home.resolve("mod/art")).doesNotExist();
    }

    @Test
    void theFirstFormatStillOpensBesideADamagedRecord() throws IOException {
        Path original = home.resolve("my mod/body_a.txt");
        write("deleted/1-1/about.txt", "rawsmith-deleted 1\n2026-01-02T03:04:05Z\n" + original.toUri() + "\n");
        write("deleted/1-1/content/body_a.txt", "old");
        write("deleted/2-2/about.txt", "rawsmith-deleted 1\nnonsense\nnonsense");
        DeletedFiles store = new DeletedFiles(home.resolve("deleted"));
        assertThat(store.list()).hasSize(1);
        store.restore(store.list().get(0));
        assertThat(original).hasContent("old");
    }
}
