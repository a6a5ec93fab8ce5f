package rawsmith.parser.mods.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.TextFile;

/** A cure for a problem that the editor can apply. */
public sealed interface Fix {
    /** What the menu says, such as "Change to FLIER". */
    String title();

    /** Changes text, in one file or several. */
    record Edit(String title, List<FileEdit> edits) implements Fix {
        public Edit(String title, Path file, TextEdit... edits) {
            this(title, List.of(FileEdit.of(file, edits)));
        }
    }

    /** Renames or moves a file. */
    record MoveFile(String title, Path from, Path to) implements Fix {}

    /** Gives a file another encoding or other line ends. */
    record Convert(String title, Path file, UnaryOperator<TextFile> conversion) implements Fix {}

    /** Writes a new file. */
    record CreateFile(String title, Path file, String text) implements Fix {}
}
