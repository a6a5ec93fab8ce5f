package rawsmith.parser.mods.install;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.io.ZipArchive;

/** Every step by which this package changes the disk. Tests override {@link #before} to inject a fault at each. */
class CopySteps {
    void before(String step, Path path) throws IOException {}

    /** Makes a new file, with its folders. It is writable even if the original is not, so that it can be replaced. */
    final void copy(Path from, Path to) throws IOException {
        try (InputStream in = open(from)) {
            Files.createDirectories(to.resolve("..").normalize());
            try (OutputStream out = Files.newOutputStream(to, StandardOpenOption.CREATE_NEW)) {
                before("copy", to);
                in.transferTo(out);
            }
        }
    }

    final void rename(Path from, Path to) throws IOException {
        before("rename", from);
        Folders.rename(from, to);
    }

    final void delete(Path tree) throws IOException {
        before("delete", tree);
        Folders.deleteTree(tree);
    }

    /** For clearing up, where a failure is not the one to report, and the next run tries again. */
    final void deleteIfAble(Path tree) {
        try {
            delete(tree);
        } catch (IOException leftForLater) {
            // Its name starts with a dot, or it lies in such a folder, so nothing takes it for a mod.
        }
    }

    final void save(Path file, byte[] bytes) throws IOException {
        try {
            before("save", file);
            AtomicSave.write(file, bytes);
        } catch (IOException failure) {
            throw FileFault.of("save", file, failure);
        }
    }

    /** Reads a file of any size from the disk, or one from a zip. */
    static InputStream open(Path file) throws IOException {
        try {
            return ZipArchive.holding(file) == null
                    ? Files.newInputStream(file)
                    : new ByteArrayInputStream(TextFiles.readBytes(file));
        } catch (IOException failure) {
            throw FileFault.of("read", file, failure);
        }
    }
}
