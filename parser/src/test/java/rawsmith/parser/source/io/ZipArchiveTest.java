package rawsmith.parser.source.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipArchiveTest {
    private static final int SIZE_IN_INDEX_ENTRY = 24;

    @TempDir
    Path folder;

    private Path zipClaimingSize(int size) throws IOException {
        Path zip = Zips.write(folder.resolve("mod.zip"), "first.txt", "fine", "a.txt", "x".repeat(1000));
        byte[] bytes = Files.readAllBytes(zip);
        int entry = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + SIZE_IN_INDEX_ENTRY, size);
        return Files.write(zip, bytes);
    }

    @Test
    void aFileInAZipCanBeReadButNotSaved() throws IOException {
        Path zip = Zips.write(folder.resolve("mod.zip"), "objects/a.txt", "one", "objects\\b.txt", "two");
        assertThat(TextFiles.read(zip.resolve("objects/a.txt")).text()).isEqualTo("one");
        assertThat(TextFiles.read(zip.resolve("objects/b.txt")).text()).isEqualTo("two");
        assertThatThrownBy(() -> TextFiles.read(zip.resolve("c.txt"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> AtomicSave.write(zip.resolve("objects/a.txt"), new byte[0]))
                .hasMessageContaining("inside a zip");
    }

    @Test
    void unpackingMakesANewFolderEachTime() throws IOException {
        Path zip = Zips.write(folder.resolve("mod.zip"), "objects/a.txt", "one");
        assertThat(ZipUnpacker.unpack(zip, folder)).isEqualTo(folder.resolve("mod"));
        assertThat(ZipUnpacker.unpack(zip, folder)).isEqualTo(folder.resolve("mod (2)"));
        assertThat(folder.resolve("mod/objects/a.txt")).hasContent("one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../out.txt", "a/../../out.txt", "..\\out.txt", "FOLDER/out.txt"})
    void aNameThatLeadsOutsideIsRefusedAndNothingIsWritten(String name) throws IOException {
        Path zip = Zips.write(folder.resolve("mod.zip"), "a.txt", "", name.replace("FOLDER", folder.toString()), "");
        assertThatThrownBy(() -> ZipUnpacker.unpack(zip, folder)).hasMessageContaining("leads outside");
        assertThat(Folders.list(folder)).containsExactly(zip);
    }

    @Test
    void aZipPastTheLimitIsRefusedUnread() throws IOException {
        Path zip = zipClaimingSize(Integer.MAX_VALUE);
        assertThatThrownBy(() -> ZipUnpacker.unpack(zip, folder)).hasMessageContaining("limit of 512 MB");
    }

    @Test
    void aZipThatUnderstatesItsSizeIsDamagedAndLeavesNothing() throws IOException {
        Path zip = zipClaimingSize(10);
        assertThatThrownBy(() -> ZipUnpacker.unpack(zip, folder)).hasMessageContaining("damaged");
        assertThat(Folders.list(folder)).containsExactly(zip);
    }
}
