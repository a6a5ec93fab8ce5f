package rawsmith.parser.source.io;

import org.junit.jupiter.api.Nested;

/** The tests of reading and saving again, on a disk that behaves as Windows does. */
class FilesOnWindowsTest {
    @Nested
    @TestDisk.Windows
    class Saving extends AtomicSaveTest {}

    @Nested
    @TestDisk.Windows
    class Reading extends TextFilesTest {}

    @Nested
    @TestDisk.Windows
    class Zipped extends ZipArchiveTest {}
}
