package rawsmith.parser.source.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicSaveTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir(factory = TestDisk.class)
    Path folder;

    private Path a;
    private Path z;

    @BeforeEach
    void makeFiles() throws IOException {
        a = Files.writeString(folder.resolve("a.txt"), "old a");
        z = Files.writeString(folder.resolve("z.txt"), "old z");
    }

    private void assertNothingChanged() throws IOException {
        assertThat(a).hasContent("old a");
        assertThat(z).hasContent("old z");
        assertThat(Folders.list(folder)).containsExactly(a, z);
    }

    @Test
    void permissionsAndLinksSurvive() throws IOException {
        assumeTrue(Folders.isPosix(folder));
        Files.setPosixFilePermissions(a, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), Path.of("a.txt"));
        AtomicSave.write(link, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(a).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(a)))
                .isEqualTo("rwxr-----");
        assertThat(Folders.list(folder)).containsExactly(a, link, z);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLoopOfLinksIsNamed() throws IOException {
        Path loop = Files.createSymbolicLink(
                folder.resolve("loop"), folder.getFileSystem().getPath("loop"));
        assertThatThrownBy(() -> AtomicSave.write(loop, NEW)).hasMessageContaining("loop");
    }

    @Test
    void aFullDiskLeavesTheOldFileWhole() throws IOException {
        Disk full = new Disk() {
            @Override
            void fill(Path file, byte[] bytes) throws IOException {
                super.fill(file, new byte[] {bytes[0]});
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> new AtomicSave(full).save(Map.of(a, NEW)))
                .hasMessage("Cannot save " + a + ": the disk is full");
        assertNothingChanged();
    }

    @Test
    void aReadOnlyFileStopsAllTheOthers() throws IOException {
        if (Folders.isPosix(z)) {
            Files.setPosixFilePermissions(z, PosixFilePermissions.fromString("r--r--r--"));
        } else {
            Files.setAttribute(z, "dos:readonly", true);
        }
        assertThatThrownBy(() -> AtomicSave.writeAll(new TreeMap<>(Map.of(a, NEW, z, NEW))))
                .hasMessage("Cannot save " + z + ": the file is read-only");
        assertNothingChanged();
    }

    @Test
    void theAccessControlListAndTheHiddenMarkSurvive() throws IOException {
        assumeFalse(Folders.isPosix(folder));
        AclFileAttributeView rights = Files.getFileAttributeView(a, AclFileAttributeView.class);
        rights.setAcl(List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(rights.getOwner())
                .setPermissions(AclEntryPermission.values())
                .build()));
        List<AclEntry> before = rights.getAcl();
        Files.setAttribute(a, "dos:hidden", true);
        AtomicSave.write(a, NEW);
        assertThat(a).hasContent("new");
        assertThat(Files.getFileAttributeView(a, AclFileAttributeView.class).getAcl())
                .isNotEmpty()
                .isEqualTo(before);
        assertThat(Files.getAttribute(a, "dos:hidden")).isEqualTo(true);
    }

    @Test
    void aRefusedRenameIsALockOnWindowsOnly() throws IOException {
        Disk held = new Disk() {
            @Override
            void replace(Path source, Path target) throws IOException {
                throw new AccessDeniedException(target.toString());
            }
        };
        assertThatThrownBy(() -> new AtomicSave(held).save(Map.of(a, NEW)))
                .hasMessageEndingWith(Folders.isPosix(a) ? "permission is denied" : "another program has it locked");
        assertNothingChanged();
    }

    @Test
    void aFileThatWeMayNotWriteIsNotReplacedByWayOfItsFolder() throws IOException {
        Disk forbidding = new Disk() {
            @Override
            void openForWriting(Path file) throws IOException {
                throw new AccessDeniedException(file.toString());
            }
        };
        assertThatThrownBy(() -> new AtomicSave(forbidding).save(Map.of(a, NEW)))
                .hasMessageEndingWith("permission is denied");
        assertNothingChanged();
    }

    @Test
    void aFolderThatIsGoneIsNamed() {
        assertThatThrownBy(() -> AtomicSave.write(folder.resolve("gone/a.txt"), NEW))
                .hasMessageEndingWith("its folder does not exist");
    }

    @Test
    void aLockOnTheLastFileUndoesTheEarlierOnes() throws IOException {
        Disk locking = new Disk() {
            @Override
            void replace(Path source, Path target) throws IOException {
                if (target.equals(z)) {
                    throw new FileSystemException("z", null, "it is being used by another process");
                }
                super.replace(source, target);
            }
        };
        Map<Path, byte[]> files = new TreeMap<>(Map.of(a, NEW, folder.resolve("made.txt"), NEW, z, NEW));
        assertThatThrownBy(() -> new AtomicSave(locking).save(files))
                .hasMessageEndingWith("another program has it locked");
        assertNothingChanged();
    }

    @Test
    void severalFilesAreSavedWithNothingLeftOver() throws IOException {
        AtomicSave.writeAll(Map.of(a, NEW, z, NEW));
        assertThat(Folders.list(folder)).containsExactly(a, z).allSatisfy(file -> assertThat(file)
                .hasContent("new"));
    }

    @Test
    void aLockThatPassesDoesNotFailTheSave() throws IOException {
        Disk scanned = new Disk() {
            private int refusals = 2;

            @Override
            void replace(Path source, Path target) throws IOException {
                if (refusals-- > 0) {
                    throw new AccessDeniedException(target.toString());
                }
                super.replace(source, target);
            }
        };
        new AtomicSave(scanned).save(Map.of(a, NEW));
        assertThat(a).hasContent("new");
        assertThat(Folders.list(folder)).containsExactly(a, z);
    }
}
