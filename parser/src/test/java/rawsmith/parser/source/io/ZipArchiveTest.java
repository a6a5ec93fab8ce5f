package rawsmith.parser.source.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipArchiveTest {
    private static final int FLAGS_IN_INDEX_ENTRY = 8;
    private static final int METHOD_IN_INDEX_ENTRY = 10;
    private static final int SIZE_IN_INDEX_ENTRY = 24;

    @TempDir(factory = TestDisk.class)
    Path folder;

    private Path zipClaimingSize(int size) throws IOException {
        return zipWith((index, entry) -> index.putInt(entry + SIZE_IN_INDEX_ENTRY, size));
    }

    /** The change gets the zip's bytes and the place of its last entry in the index. */
    private Path zipWith(ObjIntConsumer<ByteBuffer> change) throws IOException {
        Path zip = Zips.write(folder.resolve("mod.zip"), "first.txt", "fine", "a.txt", "x".repeat(1000));
        byte[] bytes = Files.readAllBytes(zip);
        int entry = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
        change.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), entry);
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

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437"})
    void aCommentInAnotherCodePageIsPassedOver(String names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes, Charset.forName(names))) {
            ZipEntry entry = new ZipEntry("élan.txt");
            entry.setComment("remark");
            out.putNextEntry(entry);
            out.write('x');
            out.setComment("remark");
        }
        byte[] spoilt = bytes.toString(ISO_8859_1).replace("remark", "rémÿrk").getBytes(ISO_8859_1);
        Path zip = Files.write(folder.resolve("mod.zip"), spoilt);
        assertThat(TextFiles.read(zip.resolve("élan.txt")).text()).isEqualTo("x");
    }

    @Test
    void aWayOfPackingThatCannotBeUndoneIsNamed() throws IOException {
        Path zip = zipWith((index, entry) -> index.putShort(entry + METHOD_IN_INDEX_ENTRY, (short) 12));
        assertThatThrownBy(() -> ZipArchive.open(zip)).hasMessageContaining("bzip2");
        zipWith((index, entry) -> index.putShort(entry + FLAGS_IN_INDEX_ENTRY, (short) 1));
        assertThatThrownBy(() -> ZipArchive.open(zip)).hasMessageContaining("password");
    }

    @Test
    void aNameThatWindowsForbidsIsNamedUnlessItIsTheIconOfMacOs() throws IOException {
        assumeFalse(Folders.isPosix(folder));
        Path mac = Zips.write(folder.resolve("mac.zip"), "a.txt", "one", "Icon\r", "");
        assertThat(TextFiles.read(mac.resolve("a.txt")).text()).isEqualTo("one");
        Path zip = Zips.write(folder.resolve("mod.zip"), "why?.txt", "");
        assertThatThrownBy(() -> ZipArchive.open(zip)).hasMessageEndingWith("does not allow: why?.txt");
    }

    @Test
    void aZipWithTooManyEntriesFor16BitsIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i <= 0x10000; i++) {
                ZipEntry folderEntry = new ZipEntry(i + "/");
                folderEntry.setMethod(ZipEntry.STORED);
                folderEntry.setSize(0);
                folderEntry.setCrc(0);
                out.putNextEntry(folderEntry);
            }
            out.putNextEntry(new ZipEntry("last.txt"));
            out.write('x');
        }
        Path zip = Files.write(folder.resolve("mod.zip"), bytes.toByteArray());
        assertThat(TextFiles.read(zip.resolve("last.txt")).text()).isEqualTo("x");
    }

    @Test
    void anySpoiltByteGivesTheRightTextOrAPlainFailure() throws IOException {
        byte[] whole = Files.readAllBytes(Zips.write(folder.resolve("mod.zip"), "a.txt", "some text"));
        for (int at = 0; at < whole.length; at++) {
            byte[] spoilt = whole.clone();
            spoilt[at] ^= (byte) 0xff;
            Path zip = Files.write(folder.resolve(at + ".zip"), spoilt);
            try {
                assertThat(TextFiles.read(zip.resolve("a.txt")).text()).isEqualTo("some text");
            } catch (FileFault fault) {
                assertThat(fault).hasMessageContaining(zip.toString());
            }
        }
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
