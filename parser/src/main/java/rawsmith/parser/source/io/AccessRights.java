package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;

/** Who may use a file: permissions on Linux and macOS, an access control list and marks on Windows. */
final class AccessRights {
    private AccessRights() {}

    /** Replacing a file needs no right to it, and root has them all, so the mark has to be looked at. */
    static boolean isMarkedReadOnly(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (posix != null) {
            return posix.readAttributes().permissions().stream()
                    .noneMatch(right -> right.name().endsWith("WRITE"));
        }
        DosFileAttributeView dos = Files.getFileAttributeView(file, DosFileAttributeView.class);
        return dos != null && dos.readAttributes().isReadOnly();
    }

    /** Gives a new file the rights of the one that it replaces, as far as the system lets us. */
    static void copy(Path old, Path fresh) {
        try {
            if (Folders.isPosix(old)) {
                copyPermissions(old, fresh);
            } else {
                copyHiddenMark(old, fresh);
                copyAcl(old, fresh);
            }
        } catch (IOException ignored) {
            // Only an administrator may give a file away, and FAT disks have no rights at all. The save matters more.
        }
    }

    private static void copyPermissions(Path old, Path fresh) throws IOException {
        PosixFileAttributes rights = Files.readAttributes(old, PosixFileAttributes.class);
        PosixFileAttributeView copy = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        copy.setPermissions(rights.permissions());
        copy.setGroup(rights.group());
        copy.setOwner(rights.owner());
    }

    private static void copyHiddenMark(Path old, Path fresh) throws IOException {
        DosFileAttributeView marks = Files.getFileAttributeView(old, DosFileAttributeView.class);
        if (marks != null && marks.readAttributes().isHidden()) {
            Files.getFileAttributeView(fresh, DosFileAttributeView.class).setHidden(true);
        }
    }

    private static void copyAcl(Path old, Path fresh) throws IOException {
        AclFileAttributeView rights = Files.getFileAttributeView(old, AclFileAttributeView.class);
        if (rights == null) {
            return;
        }
        AclFileAttributeView copy = Files.getFileAttributeView(fresh, AclFileAttributeView.class);
        List<AclEntry> entries = rights.getAcl();
        // Java writes inherited entries as the file's own, so a list that the folder already gave is left alone.
        // An empty one is how Java shows a file that is open to all; written back, it would shut everyone out.
        if (!entries.isEmpty() && !entries.equals(copy.getAcl())) {
            copy.setAcl(entries);
        }
        if (!rights.getOwner().equals(copy.getOwner())) {
            copy.setOwner(rights.getOwner());
        }
    }
}
