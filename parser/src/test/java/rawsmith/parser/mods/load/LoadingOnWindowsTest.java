package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.TestDisk;
import rawsmith.parser.source.io.Zips;

/** The tests of loading again, on a disk that behaves as Windows does. */
class LoadingOnWindowsTest {
    @Nested
    @TestDisk.Windows
    class Loading extends WorkspaceLoaderTest {
        private Workspace loadAlone(Path... paths) throws IOException {
            return new WorkspaceLoader().load(List.of(paths), GameChoice.NONE, null);
        }

        @Test
        void aModSpeltInTwoWaysLoadsOnce() throws IOException {
            Path mod = Disks.mod(folder.resolve("Moss"), "");
            assertThat(loadAlone(mod, folder.resolve("MOSS")).reportedFileCount())
                    .isEqualTo(2);
        }

        @Test
        void aFileNamedInOtherLetterCaseLoadsOnce() throws IOException {
            Disks.mod(folder.resolve("Moss"), "");
            Workspace workspace = loadAlone(folder.resolve("moss\\OBJECTS\\Creature_A.txt"));
            assertThat(workspace.mods().get(0).files()).hasSize(2);
            assertThat(workspace.reportedFileCount()).isEqualTo(1);
        }

        @Test
        void aZipWithAForbiddenNameStopsNoOtherMod() throws IOException {
            Disks.mod(folder.resolve("moss"), "");
            Path zip = Zips.write(folder.resolve("odd.zip"), "info.txt", "[ID:odd]", "why?.txt", "");
            Workspace workspace = loadAlone(folder);
            assertThat(Disks.ids(workspace)).contains("moss");
            assertThat(workspace.file(zip).content().whyUnreadable()).contains("why?.txt");
        }
    }

    @Nested
    @TestDisk.Windows
    class TheGame extends GameLayerTest {}

    @Nested
    @TestDisk.Windows
    class Finding extends GameFinderTest {}

    @Nested
    @TestDisk.Windows
    class Required extends RequiredModsTest {}

    @Nested
    @TestDisk.Windows
    class Installed extends InstalledCopyTest {}

    @Nested
    @TestDisk.Windows
    class Images extends ImageHeadersTest {}
}
