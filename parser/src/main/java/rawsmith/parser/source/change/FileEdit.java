package rawsmith.parser.source.change;

import java.nio.file.Path;
import java.util.List;

/** Edits to one file, whose spans all refer to its text before any of them. */
public record FileEdit(Path file, List<TextEdit> edits) {
    public FileEdit {
        edits = List.copyOf(edits);
    }

    public static FileEdit of(Path file, TextEdit... edits) {
        return new FileEdit(file, List.of(edits));
    }
}
