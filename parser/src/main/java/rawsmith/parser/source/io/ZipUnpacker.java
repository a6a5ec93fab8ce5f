package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Unpacks a zipped mod. It only ever writes inside a folder that it has just made, and makes no links. */
public final class ZipUnpacker {
    private ZipUnpacker() {}

    /** Unpacks into a new folder within {@code parent}, named after the zip, and returns it. A failure removes it. */
    public static Path unpack(Path zip, Path parent) throws IOException {
        try (ZipArchive archive = ZipArchive.open(zip)) {
            Path folder = Files.createDirectory(freeName(zip, parent));
            try {
                for (Path file : archive.files()) {
                    Path target = folder.resolve(zip.relativize(file));
                    byte[] bytes = archive.read(file, (int) Limits.ZIP_BYTES, true);
                    Files.createDirectories(target.getParent());
                    Files.write(target, bytes, StandardOpenOption.CREATE_NEW);
                }
                return folder;
            } catch (IOException failure) {
                Folders.deleteTree(folder);
                throw failure;
            }
        } catch (IOException failure) {
            throw FileFault.of("unpack", zip, failure);
        }
    }

    private static Path freeName(Path zip, Path parent) {
        String name = String.valueOf(zip.getFileName());
        String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        // "." and ".." exist, so they too get a number.
        Path folder = parent.resolve(stem);
        for (int n = 2; Files.exists(folder); n++) {
            folder = parent.resolve(stem + " (" + n + ")");
        }
        return folder;
    }
}
