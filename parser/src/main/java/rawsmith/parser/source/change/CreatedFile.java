package rawsmith.parser.source.change;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.source.text.UnsavableCharacterException;

/** A file that a {@link WorkspaceEdit} makes: text, or bytes such as those of an image. */
public final class CreatedFile {
    private final Path path;
    private final @Nullable TextFile content;
    private final byte[] bytes;

    private CreatedFile(Path path, @Nullable TextFile content, byte[] bytes) {
        this.path = path;
        this.content = content;
        this.bytes = bytes;
    }

    public static CreatedFile ofText(Path path, TextFile content) {
        return new CreatedFile(path, content, new byte[0]);
    }

    public static CreatedFile ofBytes(Path path, byte[] bytes) {
        return new CreatedFile(path, null, bytes.clone());
    }

    public Path path() {
        return path;
    }

    /** Null unless the file is text. */
    public @Nullable TextFile content() {
        return content;
    }

    public byte[] bytes() throws UnsavableCharacterException {
        return content == null ? bytes.clone() : content.toBytes();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CreatedFile file
                && path.equals(file.path)
                && Objects.equals(content, file.content)
                && Arrays.equals(bytes, file.bytes);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
