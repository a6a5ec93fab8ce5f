package rawsmith.parser.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.load.UnsavedFiles;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.text.TextFile;

/** The texts that stand in for files on disk, and for files that are not there yet. */
final class OpenTexts {
    /** One text at one moment. Text and format are joined in the background, since that reads the whole text. */
    private record Entry(Path path, @Nullable TextFile format, String text) {}

    private final Map<Path, OpenText> open = new LinkedHashMap<>();

    /** What closed files were last saved as, until a load has caught up with them. */
    private final Map<Path, TextFile> closed = new HashMap<>();

    /** Open files that a load has seen. If one is missing later it was deleted, and does not count as new. */
    private final Set<Path> seenOnDisk = new HashSet<>();

    void open(Path path, OpenText text, @Nullable Workspace onDisk) {
        open.put(path, text);
        closed.remove(path);
        noteOnDisk(onDisk);
    }

    void close(Path path, @Nullable TextFile saved) {
        open.remove(path);
        seenOnDisk.remove(path);
        if (saved != null) {
            closed.put(path, saved);
        }
    }

    /** Takes note of a load. True if that drops the text of a closed file. */
    boolean loaded(@Nullable Workspace onDisk) {
        noteOnDisk(onDisk);
        boolean dropsText = !closed.isEmpty();
        closed.clear();
        return dropsText;
    }

    Set<Path> paths() {
        return Set.copyOf(open.keySet());
    }

    private void noteOnDisk(@Nullable Workspace onDisk) {
        for (Path path : open.keySet()) {
            if (onDisk != null && onDisk.file(path) != null) {
                seenOnDisk.add(path);
            }
        }
    }

    /**
     * Takes the texts as they are now, and returns the work of laying them over the loaded files, for any thread.
     *
     * @param earlier the result of an earlier call, whose parsed lines are used again
     */
    Supplier<Workspace> over(Workspace onDisk, @Nullable Workspace earlier) {
        List<Entry> entries = new ArrayList<>();
        closed.forEach((path, saved) -> {
            if (onDisk.file(path) != null) {
                entries.add(new Entry(path, saved, saved.text()));
            }
        });
        open.forEach((path, text) -> {
            if (onDisk.file(path) != null || !seenOnDisk.contains(path)) {
                entries.add(new Entry(path, text.format(), text.text()));
            }
        });
        return () -> {
            Workspace result = onDisk;
            for (Entry entry : entries) {
                result = with(result, entry, earlier == null ? null : earlier.file(entry.path()));
            }
            return result;
        };
    }

    private static Workspace with(Workspace workspace, Entry entry, @Nullable RawFile earlier) {
        RawFile stored = workspace.file(entry.path());
        TextFile format = entry.format() != null ? entry.format() : stored != null ? stored.content() : TextFile.of("");
        TextFile content = format.withText(entry.text());
        if (stored == null) {
            return UnsavedFiles.addTo(workspace, entry.path(), content);
        }
        boolean sameRole = earlier != null
                && earlier.reported() == stored.reported()
                && earlier.relativePath().equals(stored.relativePath());
        RawFile base = earlier != null && sameRole ? earlier : stored;
        if (!base.content().equals(content)) {
            return workspace.withFile(base.withContent(content));
        }
        return base.tree().equals(stored.tree()) && stored.content().equals(content)
                ? workspace
                : workspace.withFile(base);
    }
}
