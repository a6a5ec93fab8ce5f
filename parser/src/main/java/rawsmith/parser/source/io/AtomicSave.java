package rawsmith.parser.source.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Saves by writing beside the file and then renaming, so a failure leaves the old file whole. Permissions and symbolic
 * links survive, and nothing is left behind. Every failure is a {@link FileFault}.
 */
public final class AtomicSave {
    private final Disk disk;

    AtomicSave(Disk disk) {
        this.disk = disk;
    }

    public static void write(Path path, byte[] bytes) throws IOException {
        writeAll(Map.of(path, bytes));
    }

    /** Saves every file or none: all are written out before the first is replaced, and a late failure is undone. */
    public static void writeAll(Map<Path, byte[]> files) throws IOException {
        new AtomicSave(new Disk()).save(files);
    }

    /** One file's change, and the way back: null if the file is new, or is the last and so needs none. */
    private record Step(Path path, StagedFile change, @Nullable StagedFile undo) {}

    void save(Map<Path, byte[]> files) throws IOException {
        List<StagedFile> staged = new ArrayList<>();
        try {
            List<Step> steps = new ArrayList<>();
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                steps.add(prepare(file.getKey(), file.getValue(), steps.size() < files.size() - 1, staged));
            }
            commit(steps);
        } finally {
            for (StagedFile each : staged) {
                each.discard();
            }
        }
    }

    private Step prepare(Path path, byte[] bytes, boolean undoable, List<StagedFile> staged) throws FileFault {
        try {
            StagedFile change = StagedFile.stage(disk, path, bytes);
            staged.add(change);
            if (!undoable || !Files.exists(path)) {
                return new Step(path, change, null);
            }
            StagedFile undo = StagedFile.stage(disk, path, Files.readAllBytes(path));
            staged.add(undo);
            return new Step(path, change, undo);
        } catch (IOException failure) {
            throw FileFault.of("save", path, failure);
        }
    }

    private static void commit(List<Step> steps) throws FileFault {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            try {
                step.change().commit();
            } catch (IOException failure) {
                List<Path> stuck = undo(steps.subList(0, i));
                if (stuck.isEmpty()) {
                    throw FileFault.of("save", step.path(), failure);
                }
                String reason = FileFault.reasonFor(failure) + "; these were saved and could not be put back: " + stuck;
                throw new FileFault("save", step.path(), reason);
            }
        }
    }

    /** Returns the files that kept their new content. */
    private static List<Path> undo(List<Step> done) {
        List<Path> stuck = new ArrayList<>();
        for (Step step : done) {
            try {
                StagedFile undo = step.undo();
                if (undo == null) {
                    Files.deleteIfExists(step.change().target());
                } else {
                    undo.commit();
                }
            } catch (IOException failure) {
                stuck.add(step.path());
            }
        }
        return stuck;
    }
}
