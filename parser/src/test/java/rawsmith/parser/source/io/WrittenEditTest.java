package rawsmith.parser.source.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.WorkspaceEdit;

class WrittenEditTest {
    @TempDir
    Path folder;

    private WorkspaceEdit everyKind() throws IOException {
        return WorkspaceEdit.EMPTY
                .withMove(Files.writeString(folder.resolve("old.txt"), "mine"), folder.resolve("objects/new.txt"))
                .withFolder(folder.resolve("empty/deep"))
                .withNewText(folder.resolve("objects/made.txt"), "é")
                .withNewFile(CreatedFile.ofBytes(folder.resolve("images/a.png"), new byte[] {0, 13, 10}));
    }

    @Test
    void everyKindIsWrittenAndTakenBack() throws IOException {
        WrittenEdit written = WrittenEdit.write(everyKind());
        assertThat(folder.resolve("objects/new.txt")).hasContent("mine");
        assertThat(folder.resolve("objects/made.txt")).hasBinaryContent(new byte[] {(byte) 130});
        assertThat(folder.resolve("images/a.png")).hasBinaryContent(new byte[] {0, 13, 10});
        assertThat(folder.resolve("empty/deep")).isEmptyDirectory();

        assertThat(written.revert(Set.of()).left()).isEmpty();
        assertThat(Folders.list(folder)).containsExactly(folder.resolve("old.txt"));
    }

    @Test
    void aFileInTheWayOfTheLastStepLeavesNothingDone() throws IOException {
        Path taken = Files.writeString(folder.resolve("taken.txt"), "theirs");
        WorkspaceEdit edit = everyKind().withNewText(taken, "ours");
        assertThatIOException().isThrownBy(() -> WrittenEdit.write(edit)).withMessageContaining("already exists");
        assertThat(Folders.list(folder)).containsExactly(folder.resolve("old.txt"), taken);
        assertThat(taken).hasContent("theirs");
    }

    @Test
    void takingBackSparesANewFileThatHasChanged() throws IOException {
        WrittenEdit written = WrittenEdit.write(everyKind());
        Path painted = Files.writeString(folder.resolve("images/a.png"), "painted");
        assertThat(written.revert(Set.of()).left()).containsExactly(painted);
        assertThat(painted).hasContent("painted");
    }

    @Test
    void aRenameThatFailsHalfwayPutsTheFileBack() throws IOException {
        Path source = Files.writeString(folder.resolve("Moth.txt"), "mine");
        assertThatIOException().isThrownBy(() -> WrittenEdit.moveInTwoSteps(source, folder.resolve("gone/moth.txt")));
        assertThat(Folders.list(folder)).containsExactly(source);
        assertThat(source).hasContent("mine");
    }
}
