package rawsmith.parser.mods.install;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.Limits;

/**
 * Plain copies of what Rawsmith has replaced, as PLACE/NUMBER TIME/NAME, for the user to copy back by hand. Of each
 * place it keeps the latest few and the very first, which is the one most likely to hold work that exists nowhere else.
 */
public final class ReplacedCopies {
    static final int LATEST_KEPT = 5;
    private static final long MOST_BYTES = 500L * Limits.MEGABYTE;
    private static final Pattern ENTRY = Pattern.compile("(\\d{1,9}) \\d{4}-\\d\\d-\\d\\d \\d\\d\\.\\d\\d\\.\\d\\d");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss", Locale.ROOT);
    private static final Object ONE_THREAD = new Object();

    /** Work on the game's folders. */
    interface Job<T> {
        T run() throws IOException;
    }

    private record Entry(Path folder, int number, String time) {}

    private final Path home;
    private final long mostBytes;
    private final CopySteps steps;

    /** Keeps them in a subfolder of Rawsmith's data folder. */
    public ReplacedCopies(Path dataFolder) {
        this(dataFolder, MOST_BYTES, new CopySteps());
    }

    ReplacedCopies(Path dataFolder, long mostBytes, CopySteps steps) {
        this.home = dataFolder.resolve("replaced");
        this.mostBytes = mostBytes;
        this.steps = steps;
    }

    public Path folder() {
        return home;
    }

    CopySteps steps() {
        return steps;
    }

    /** Runs the job while no other window or command does one, lest it take this one's work for leftovers. */
    <T> T alone(Job<T> job) throws IOException {
        synchronized (ONE_THREAD) {
            try (FileChannel lock = openLock()) {
                lock.lock();
                return job.run();
            }
        }
    }

    private FileChannel openLock() throws FileFault {
        try {
            Files.createDirectories(home);
            return FileChannel.open(home.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw FileFault.of("keep copies in", home, failure);
        }
    }

    /** Writes a file, and keeps a copy of any that it replaces. Returns that copy, if one was made. */
    public List<Path> replaceFile(Path file, byte[] bytes) throws IOException {
        return alone(() -> {
            List<Path> kept = Files.exists(file) ? List.of(keep(file, Map.of("", file))) : List.of();
            steps.save(file, bytes);
            trim(kept);
            return kept;
        });
    }

    /** Copies a folder's files, which are given by their paths within it. The copy gets its name only when whole. */
    Path keep(Path original, Map<String, Path> files) throws IOException {
        String name = Folders.name(original);
        // Two installs, or mods and mod_upload, can hold folders of one name.
        Path place = home.resolve(
                name + " " + Integer.toHexString(original.toString().hashCode()));
        Path unfinished = place.resolve(".unfinished");
        try {
            steps.delete(unfinished);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                steps.copy(file.getValue(), unfinished.resolve(name).resolve(file.getKey()));
            }
            List<Entry> earlier = entriesIn(place);
            int number = earlier.isEmpty() ? 1 : earlier.get(earlier.size() - 1).number() + 1;
            Path entry = place.resolve(number + " " + TIME.format(LocalDateTime.now(ZoneId.systemDefault())));
            steps.rename(unfinished, entry);
            return entry.resolve(name);
        } catch (IOException failure) {
            steps.deleteIfAble(unfinished);
            throw new FileFault(
                    "replace",
                    original,
                    "no copy of it could be kept in " + home + ": " + FileFault.reasonFor(failure));
        }
    }

    /** Deletes the copies that are past the bounds, but never those that were just made. */
    void trim(List<Path> justKept) {
        if (justKept.isEmpty()) {
            return;
        }
        List<Entry> left = new ArrayList<>();
        for (Path place : Folders.listIfAble(home)) {
            List<Entry> entries = entriesIn(place);
            while (entries.size() > LATEST_KEPT + 1) {
                delete(entries.remove(entries.get(0).number() == 1 ? 1 : 0));
            }
            left.addAll(entries);
        }
        left.sort(Comparator.comparing((Entry entry) -> entry.number() != 1)
                .reversed()
                .thenComparing(Entry::time)
                .thenComparing(Entry::number));
        long total = left.stream().mapToLong(entry -> sizeOf(entry.folder())).sum();
        for (Entry entry : left) {
            if (total > mostBytes && justKept.stream().noneMatch(kept -> kept.startsWith(entry.folder()))) {
                total -= sizeOf(entry.folder());
                delete(entry);
            }
        }
    }

    /** Renamed first, so that a copy which cannot be deleted in full is not left looking whole. */
    private void delete(Entry entry) {
        Path unfinished = entry.folder().resolveSibling(".unfinished");
        try {
            steps.delete(unfinished);
            steps.rename(entry.folder(), unfinished);
            steps.delete(unfinished);
        } catch (IOException inUse) {
            // The next copy that is kept tries again.
        }
    }

    /** Oldest first. What the user has put or renamed here is not among them. */
    private static List<Entry> entriesIn(Path place) {
        List<Entry> entries = new ArrayList<>();
        for (Path folder : Folders.listIfAble(place)) {
            Matcher name = ENTRY.matcher(Folders.name(folder));
            if (name.matches()) {
                entries.add(new Entry(
                        folder, Integer.parseInt(name.group(1)), name.group().substring(name.end(1))));
            }
        }
        entries.sort(Comparator.comparingInt(Entry::number));
        return entries;
    }

    private static long sizeOf(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return Folders.listIfAble(path).stream()
                    .mapToLong(ReplacedCopies::sizeOf)
                    .sum();
        }
        try {
            return Files.size(path);
        } catch (IOException gone) {
            return 0;
        }
    }
}
