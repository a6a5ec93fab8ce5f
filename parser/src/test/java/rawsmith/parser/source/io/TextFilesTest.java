package rawsmith.parser.source.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.text.TextFile;

class TextFilesTest {
    @TempDir
    Path folder;

    @Test
    void failuresNameTheFileAndTheCause() {
        Path absent = folder.resolve("absent.txt");
        assertThatThrownBy(() -> TextFiles.read(absent))
                .hasMessage("Cannot read " + absent + ": there is no such file or folder");
        assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageEndingWith("it is a folder");
    }

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        Path huge = folder.resolve("huge.txt");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> TextFiles.read(huge)).hasMessageEndingWith("limit of 64 MB");
    }

    @Test
    void anUnsavableCharacterLeavesTheFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThatThrownBy(() -> TextFiles.write(file, TextFile.of("5 €")))
                .hasMessageContainingAll("a.txt", "line 1", "€");
        assertThat(file).hasContent("old");
    }
}
