package rawsmith.parser.mods.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.text.TextFile;

/** A cure for a problem that the editor can apply. */
public sealed interface Fix {
    /** What the menu says, such as "Change to FLIER". */
    String title();

    /** Changes text, and may make or move files. */
    record Edit(String title, WorkspaceEdit change) implements Fix {
        public Edit(String title, List<FileEdit> edits) {
            this(title, WorkspaceEdit.of(edits));
        }

        public Edit(String title, Path file, TextEdit... edits) {
            this(title, WorkspaceEdit.EMPTY.withEdit(file, edits));
        }

        /** The part of the change that edits text. */
        public List<FileEdit> edits() {
            return change.edits();
        }
    }

    /** A cure that the user would look for here, and why it cannot be had. */
    record Unavailable(String title, String reason) implements Fix {}

    /** Gives a file another encoding or other line ends. */
    record Convert(String title, Path file, UnaryOperator<TextFile> conversion) implements Fix {}
}
