package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** What can be seen of a file without reading it. Two equal stamps mean that it need not be read again. */
public record FileStamp(List<?> facts) {
    /** A file in a zip has the zip's stamp. That of a folder tells only that it is there. */
    public static FileStamp of(Path path) {
        Path onDisk = Objects.requireNonNullElse(ZipArchive.holding(path), path);
        try {
            BasicFileAttributes file = Files.readAttributes(onDisk, BasicFileAttributes.class);
            return new FileStamp(
                    file.isDirectory()
                            ? List.of("folder")
                            : Arrays.asList(
                                    file.lastModifiedTime(), file.size(), file.fileKey(), Files.isReadable(onDisk)));
        } catch (IOException absent) {
            return new FileStamp(List.of());
        }
    }
}
