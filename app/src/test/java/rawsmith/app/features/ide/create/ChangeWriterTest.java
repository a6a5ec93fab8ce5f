package rawsmith.app.features.ide.create;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.io.Folders;

class ChangeWriterTest {
    @TempDir
    Path folder;

    @Test
    void aRenameThatFailsHalfwayPutsTheFileBack() throws IOException {
        Path source = Files.writeString(folder.resolve("Moth.txt"), "mine");
        assertThatIOException().isThrownBy(() -> ChangeWriter.moveInTwoSteps(source, folder.resolve("gone/moth.txt")));
        assertThat(Folders.list(folder)).containsExactly(source);
        assertThat(source).hasContent("mine");
    }
}
