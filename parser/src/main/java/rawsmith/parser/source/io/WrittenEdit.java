package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.WorkspaceEdit;

/**
 * The folders, new files and moves of a {@link WorkspaceEdit}, carried out on disk, and the way back. No file is ever
 * overwritten, and a failure takes back what was done before it.
 */
public final class WrittenEdit {
    /**
     * What came of taking an edit back.
     *
     * @param undone the part that was taken back, which can be written again
     * @param left the files that stay, since they have changed or are in the way
     */
    public record Reverted(WorkspaceEdit undone, List<Path> left) {}

    private final List<Path> folders = new ArrayList<>();
    private final List<WorkspaceEdit.Move> moves = new ArrayList<>();
    private final List<CreatedFile> files = new ArrayList<>();

    private WrittenEdit() {}

    /** Does all or nothing. The text edits are left to the caller, who holds the text. */
    public static WrittenEdit write(WorkspaceEdit edit) throws IOException {
        WrittenEdit written = new WrittenEdit();
        try {
            for (WorkspaceEdit.Move move : edit.moves()) {
                written.makeFolder(move.to().getParent());
                move(move);
                written.moves.add(move);
            }
            for (Path folder : edit.folders()) {
                written.makeFolder(folder);
            }
            for (CreatedFile file : edit.newFiles()) {
                written.create(file);
            }
            return written;
        } catch (IOException failure) {
            List<Path> left = written.revert(Set.of()).left();
            if (left.isEmpty()) {
                throw failure;
            }
            throw new IOException(failure.getMessage() + " These could not be taken back: " + left, failure);
        }
    }

    public List<CreatedFile> files() {
        return List.copyOf(files);
    }

    public List<WorkspaceEdit.Move> moves() {
        return List.copyOf(moves);
    }

    /** Moves files back, and deletes the new ones that are still as they were written, except for the paths to keep. */
    public Reverted revert(Set<Path> keep) {
        List<Path> left = new ArrayList<>();
        List<CreatedFile> deleted = new ArrayList<>();
        for (CreatedFile file : files) {
            if (!keep.contains(file.path()) && deleteIfUnchanged(file)) {
                deleted.add(file);
            } else {
                left.add(file.path());
            }
        }
        List<WorkspaceEdit.Move> movedBack = new ArrayList<>();
        for (int i = moves.size() - 1; i >= 0; i--) {
            WorkspaceEdit.Move move = moves.get(i);
            if (keep.stream().noneMatch(path -> path.startsWith(move.to())) && moveBack(move)) {
                movedBack.add(0, move);
            } else {
                left.add(move.to());
            }
        }
        List<Path> removed = new ArrayList<>();
        for (int i = folders.size() - 1; i >= 0; i--) {
            if (deleteIfEmpty(folders.get(i))) {
                removed.add(0, folders.get(i));
            }
        }
        return new Reverted(new WorkspaceEdit(List.of(), deleted, removed, movedBack, null), left);
    }

    private void create(CreatedFile file) throws IOException {
        refuseExisting(file.path());
        makeFolder(file.path().getParent());
        try {
            AtomicSave.write(file.path(), file.bytes());
        } catch (IOException failure) {
            throw FileFault.of("save", file.path(), failure);
        }
        files.add(file);
    }

    private void makeFolder(@Nullable Path folder) throws IOException {
        if (folder == null || Files.isDirectory(folder)) {
            return;
        }
        makeFolder(folder.getParent());
        try {
            folders.add(Files.createDirectory(folder));
        } catch (IOException failure) {
            throw FileFault.of("make", folder, failure);
        }
    }

    private static void move(WorkspaceEdit.Move move) throws IOException {
        Path source = move.from();
        Path target = move.to();
        // Where letter case does not tell files apart, the name must be changed in two steps.
        boolean caseOnly = Files.exists(target)
                && source.toString().equalsIgnoreCase(target.toString())
                && Files.isSameFile(source, target);
        if (!caseOnly) {
            refuseExisting(target);
        }
        try {
            if (caseOnly) {
                moveInTwoSteps(source, target);
            } else {
                Files.move(source, target);
            }
        } catch (IOException failure) {
            throw FileFault.of("rename", source, failure);
        }
    }

    /** The game does not read the name in between, so a failure must not leave the file under it unannounced. */
    static void moveInTwoSteps(Path source, Path target) throws IOException {
        Path between = Files.move(source, source.resolveSibling(source.getFileName() + ".renaming"));
        try {
            Files.move(between, target);
        } catch (IOException failure) {
            try {
                Files.move(between, source);
            } catch (IOException stuck) {
                throw new FileFault(
                        "rename", source, FileFault.reasonFor(failure) + "; it is now named " + between.getFileName());
            }
            throw failure;
        }
    }

    private static void refuseExisting(Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(file + " already exists, and was left as it is.");
        }
    }

    private static boolean moveBack(WorkspaceEdit.Move move) {
        try {
            move(move.reversed());
            return true;
        } catch (IOException inTheWay) {
            return false;
        }
    }

    private static boolean deleteIfUnchanged(CreatedFile file) {
        try {
            return Files.notExists(file.path())
                    || (Arrays.equals(TextFiles.readBytes(file.path()), file.bytes())
                            && Files.deleteIfExists(file.path()));
        } catch (IOException locked) {
            return false;
        }
    }

    private static boolean deleteIfEmpty(Path folder) {
        try {
            return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) && Files.deleteIfExists(folder);
        } catch (IOException holdsFiles) {
            return false;
        }
    }
}
