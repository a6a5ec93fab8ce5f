package rawsmith.app.features.safety;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rawsmith.app.base.store.PathKeys;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.Limits;

/** Earlier saved versions of files, byte for byte, kept outside the mod. Those kept longest go when a bound is passed. */
final class LocalHistory {
    private static final String FORMAT = "rawsmith-history 1";
    /** The time in milliseconds, then the process, so that two running copies never pick one name. */
    private static final Pattern NAME = Pattern.compile("(\\d{1,15})-\\d+\\.version");

    /** One version of one file. */
    record Version(Path stored, Instant time) {
        byte[] bytes() throws IOException {
            return StoredRecord.read(stored, FORMAT).body();
        }
    }

    private final Path folder;
    private final int versionsPerFile;
    private final long totalBytes;
    /** Measuring the whole store is slow, so it is done at the first save and after each tenth of the bound. */
    private long bytesUntilMeasuring;

    LocalHistory(Path folder) {
        this(folder, 50, 200L * Limits.MEGABYTE);
    }

    LocalHistory(Path folder, int versionsPerFile, long totalBytes) {
        this.folder = folder;
        this.versionsPerFile = versionsPerFile;
        this.totalBytes = totalBytes;
    }

    /** Newest first. */
    List<Version> versions(Path file) {
        return versionsIn(folder.resolve(PathKeys.of(file)));
    }

    /** Adds a version, unless it is the same as the newest. */
    synchronized void keep(Path file, byte[] bytes, Instant time) throws IOException {
        List<Version> known = versions(file);
        if (!known.isEmpty() && holds(known.get(0), bytes)) {
            return;
        }
        // Versions stay in the order they were met, whatever clocks and file dates say.
        long millis = Math.max(
                time.toEpochMilli(), known.isEmpty() ? 0 : known.get(0).time().toEpochMilli() + 1);
        Path stored = folder.resolve(PathKeys.of(file))
                .resolve(millis + "-" + ProcessHandle.current().pid() + ".version");
        new StoredRecord(Map.of("file", file.toUri().toASCIIString()), bytes).write(stored, FORMAT);
        for (int i = versionsPerFile - 1; i < known.size(); i++) {
            Files.deleteIfExists(known.get(i).stored());
        }
        bytesUntilMeasuring -= bytes.length;
        if (bytesUntilMeasuring < 0) {
            bytesUntilMeasuring = totalBytes / 10;
            trim(stored);
        }
    }

    private static boolean holds(Version version, byte[] bytes) {
        try {
            return Arrays.equals(version.bytes(), bytes);
        } catch (IOException damaged) {
            return false;
        }
    }

    private void trim(Path justAdded) throws IOException {
        List<Version> all = new ArrayList<>();
        Folders.listIfAble(folder).forEach(each -> all.addAll(versionsIn(each)));
        // A version's own time may be the date of a file that was last changed years before it was kept.
        Map<Version, Long> keptAt = new HashMap<>();
        all.forEach(version -> keptAt.put(version, version.stored().toFile().lastModified()));
        all.sort(Comparator.comparing((Version version) -> keptAt.getOrDefault(version, 0L))
                .thenComparing(Version::time)
                .reversed());
        long room = totalBytes - totalBytes / 10;
        for (Version version : all) {
            try {
                room -= Files.size(version.stored());
                if (room < 0 && !version.stored().equals(justAdded)) {
                    Files.delete(version.stored());
                }
            } catch (NoSuchFileException gone) {
                // Another running copy is trimming too.
            }
        }
    }

    private static List<Version> versionsIn(Path fileFolder) {
        List<Version> versions = new ArrayList<>();
        for (Path stored : Folders.listIfAble(fileFolder)) {
            Matcher name = NAME.matcher(Folders.name(stored));
            if (name.matches()) {
                versions.add(new Version(stored, Instant.ofEpochMilli(Long.parseLong(name.group(1)))));
            }
        }
        versions.sort(Comparator.comparing(Version::time).reversed());
        return versions;
    }
}
