package rawsmith.parser.source.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.text.TextFile;

class TextFilesTest {
    @TempDir(factory = TestDisk.class)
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
        Path huge = Files.createFile(folder.resolve("huge.txt"));
        try (FileChannel sparse = FileChannel.open(huge, StandardOpenOption.WRITE)) {
            sparse.write(ByteBuffer.allocate(1), Limits.FILE_BYTES);
        }
        assertThatThrownBy(() -> TextFiles.read(huge)).hasMessageEndingWith("limit of 64 MB");
    }

    @Test
    void whatJavaCallsOtherIsACloudFileOnWindowsAndAPipeElsewhere() {
        BasicFileAttributes other = (BasicFileAttributes) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BasicFileAttributes.class},
                (self, method, arguments) -> method.getName().equals("isOther"));
        boolean windows = folder.getFileSystem().getSeparator().equals("\\");
        assertThat(Folders.isFile(folder.resolve("a.txt"), other)).isEqualTo(windows);
    }

    @Test
    void anUnsavableCharacterLeavesTheFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThatThrownBy(() -> TextFiles.write(file, TextFile.of("5 €")))
                .hasMessageContainingAll("a.txt", "line 1", "€");
        assertThat(file).hasContent("old");
    }
}
