package rawsmith.parser.source.change;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.text.TextFile;

/**
 * Everything that one action does to a workspace, to be applied in all or not at all. Nothing is ever overwritten: if a
 * new file, or the target of a move, exists by then, the whole edit is refused.
 *
 * @param edits changes to files that exist, named by their paths before the moves
 * @param newFiles files to make, with whatever folders they need
 * @param folders folders to make even if they stay empty
 * @param moves files or folders to rename or move, in order
 * @param focus where the user's work goes on afterwards; null to leave the editor where it is
 */
public record WorkspaceEdit(
        List<FileEdit> edits, List<CreatedFile> newFiles, List<Path> folders, List<Move> moves, @Nullable Focus focus) {
    public static final WorkspaceEdit EMPTY = of(List.of());

    /** Gives a file or a folder another name or place. */
    public record Move(Path from, Path to) {
        public Move reversed() {
            return new Move(to, from);
        }

        /** Where this move takes a path, which is the same place unless it lies at or below {@code from}. */
        public Path apply(Path path) {
            return path.startsWith(from) ? to.resolve(from.relativize(path)) : path;
        }
    }

    /** A file to show and a place for the caret, both as they are after the edit. */
    public record Focus(Path file, int caret) {}

    public WorkspaceEdit {
        edits = List.copyOf(edits);
        newFiles = List.copyOf(newFiles);
        folders = List.copyOf(folders);
        moves = List.copyOf(moves);
    }

    public static WorkspaceEdit of(List<FileEdit> edits) {
        return new WorkspaceEdit(edits, List.of(), List.of(), List.of(), null);
    }

    public WorkspaceEdit withEdit(Path file, TextEdit... textEdits) {
        return and(of(List.of(FileEdit.of(file, textEdits))));
    }

    /** Adds a text file in the encoding and line ends that the game expects. */
    public WorkspaceEdit withNewText(Path file, String text) {
        return withNewFile(CreatedFile.ofText(file, TextFile.of(text)));
    }

    public WorkspaceEdit withNewFile(CreatedFile file) {
        return and(new WorkspaceEdit(List.of(), List.of(file), List.of(), List.of(), null));
    }

    public WorkspaceEdit withFolder(Path folder) {
        return and(new WorkspaceEdit(List.of(), List.of(), List.of(folder), List.of(), null));
    }

    public WorkspaceEdit withMove(Path from, Path to) {
        return and(new WorkspaceEdit(List.of(), List.of(), List.of(), List.of(new Move(from, to)), null));
    }

    public WorkspaceEdit withFocus(Path file, int caret) {
        return new WorkspaceEdit(edits, newFiles, folders, moves, new Focus(file, caret));
    }

    /** Both edits as one. They must have been worked out from the same text. The first focus counts. */
    public WorkspaceEdit and(WorkspaceEdit other) {
        return new WorkspaceEdit(
                join(edits, other.edits),
                join(newFiles, other.newFiles),
                join(folders, other.folders),
                join(moves, other.moves),
                focus != null ? focus : other.focus);
    }

    /** Whether it does more than change text. */
    public boolean makesOrMovesFiles() {
        return !newFiles.isEmpty() || !folders.isEmpty() || !moves.isEmpty();
    }

    /** The text edits, gathered for each file that has any. */
    public Map<Path, List<TextEdit>> editsByFile() {
        Map<Path, List<TextEdit>> byFile = new LinkedHashMap<>();
        for (FileEdit edit : edits) {
            byFile.computeIfAbsent(edit.file(), file -> new ArrayList<>()).addAll(edit.edits());
        }
        byFile.values().removeIf(List::isEmpty);
        return byFile;
    }

    /** Where a file is once the moves are made. */
    public Path pathAfter(Path before) {
        Path path = before;
        for (Move move : moves) {
            path = move.apply(path);
        }
        return path;
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
