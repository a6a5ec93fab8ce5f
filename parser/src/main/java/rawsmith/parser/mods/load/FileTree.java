package rawsmith.parser.mods.load;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.Limits;
import rawsmith.parser.source.io.ZipArchive;

/** Lists folders and zips alike, each once, for the length of one load. Not for several threads. */
final class FileTree implements Closeable {
    private static final int DEEPEST = 64;
    /** Enough to say which images lie outside the mod, without searching a whole disk that a link leads to. */
    private static final int DEEPEST_OUTSIDE = 2;

    private final Map<Path, List<FileEntry>> listings = new HashMap<>();
    /** Kept open because each zip's listing is then shared with those who read its files. */
    private final Map<Path, ZipArchive> archives = new HashMap<>();

    /** The entry at a path that the user named. A zip counts as a folder. */
    FileEntry named(Path path) throws IOException {
        Path parent = path.getParent();
        try {
            if (parent == null || ZipArchive.holding(path) == null) {
                return entry(path, Files.readAttributes(path, BasicFileAttributes.class), false);
            }
            for (FileEntry entry : list(parent)) {
                if (entry.path().equals(path)) {
                    return entry;
                }
            }
            throw new FileFault("open", path, "the zip has no such file");
        } catch (IOException failure) {
            throw FileFault.of("open", path, failure);
        }
    }

    /** What a folder holds, by name. */
    List<FileEntry> list(Path folder) throws IOException {
        if (!listings.containsKey(folder)) {
            Path zip = ZipArchive.isZip(folder) ? folder : ZipArchive.holding(folder);
            if (zip == null) {
                listings.put(folder, listOnDisk(folder));
            } else if (!archives.containsKey(zip)) {
                index(zip);
            }
        }
        return listings.getOrDefault(folder, List.of());
    }

    /** Letter case does not count, as on the systems where most mods are made. */
    @Nullable
    FileEntry child(Path folder, String name, boolean isFolder) throws IOException {
        FileEntry found = null;
        for (FileEntry entry : list(folder)) {
            if (entry.folder() == isFolder
                    && (found == null ? entry.isNamed(name) : entry.name().equals(name))) {
                found = entry;
            }
        }
        return found;
    }

    /** The files at any depth below a folder of a mod. A link back up, or to where another led, is not followed. */
    List<FileEntry> filesUnder(FileEntry folder, Path modRoot) throws IOException {
        List<FileEntry> files = new ArrayList<>();
        // The game passes over no folder under graphics/ or sound/.
        Predicate<FileEntry> skipped = folder.isNamed("graphics") || folder.isNamed("sound")
                ? FileEntry::isLeftByATool
                : FileEntry::isPassedOver;
        walk(folder, folder.linked(), DEEPEST, new Walk(modRoot, skipped, new HashSet<>(), files));
        return files;
    }

    /** What stays the same through one search of a folder, and what it gathers. */
    private record Walk(Path modRoot, Predicate<FileEntry> skipped, Set<Path> followed, List<FileEntry> files) {}

    private void walk(FileEntry folder, boolean linked, int depth, Walk walk) throws IOException {
        Path modRoot = walk.modRoot;
        List<FileEntry> files = walk.files;
        for (FileEntry entry : list(folder.path())) {
            if (files.size() > Limits.FOLDER_ENTRIES) {
                throw new FileFault("open", modRoot, "it holds more files than the limit of " + Limits.FOLDER_ENTRIES);
            } else if (walk.skipped.test(entry)) {
                continue;
            }
            if (!entry.folder() || ZipArchive.isZip(entry.path())) {
                files.add(linked ? new FileEntry(entry.path(), entry.name(), false, true, entry.stamp()) : entry);
            } else if (depth > 0 && !entry.linked()) {
                walk(entry, linked, depth - 1, walk);
            } else if (depth > 0) {
                Path target = Folders.real(entry.path());
                if (!Folders.real(folder.path()).startsWith(target) && walk.followed.add(target)) {
                    int room = target.startsWith(Folders.real(modRoot)) ? depth : Math.min(depth, DEEPEST_OUTSIDE);
                    walk(entry, true, room - 1, walk);
                }
            }
        }
    }

    private static List<FileEntry> listOnDisk(Path folder) throws FileFault {
        List<FileEntry> entries = new ArrayList<>();
        try {
            for (Path child : Folders.list(folder)) {
                FileEntry entry = look(child);
                if (entry != null) {
                    entries.add(entry);
                }
            }
        } catch (IOException failure) {
            throw FileFault.of("open", folder, failure);
        }
        return entries;
    }

    /** Null if the file has just gone. A broken link counts as a file, so that reading it names the cause. */
    private static @Nullable FileEntry look(Path path) {
        boolean linked = false;
        try {
            BasicFileAttributes own = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            linked = own.isSymbolicLink();
            return entry(path, linked ? Files.readAttributes(path, BasicFileAttributes.class) : own, linked);
        } catch (IOException failure) {
            boolean gone = !linked && Files.notExists(path);
            return gone ? null : new FileEntry(path, Folders.name(path), false, linked, 0);
        }
    }

    private static FileEntry entry(Path path, BasicFileAttributes file, boolean linked) {
        long stamp = (file.lastModifiedTime().to(TimeUnit.NANOSECONDS) * 31 + file.size()) * 31
                + Objects.hashCode(file.fileKey());
        return new FileEntry(path, Folders.name(path), file.isDirectory() || ZipArchive.isZip(path), linked, stamp);
    }

    private void index(Path zip) throws IOException {
        ZipArchive archive = ZipArchive.open(zip);
        archives.put(zip, archive);
        Map<Path, Map<Path, FileEntry>> folders = new HashMap<>();
        for (Path file : archive.files()) {
            long stamp = archive.stampOf(file);
            for (Path path = file; !path.equals(zip); path = Objects.requireNonNull(path.getParent())) {
                FileEntry entry = new FileEntry(path, Folders.name(path), !path.equals(file), false, stamp);
                if (folders.computeIfAbsent(path.getParent(), key -> new TreeMap<>())
                                .putIfAbsent(path, entry)
                        != null) {
                    break;
                }
            }
        }
        folders.forEach((folder, entries) -> listings.put(folder, List.copyOf(entries.values())));
    }

    @Override
    public void close() throws IOException {
        for (ZipArchive archive : archives.values()) {
            archive.close();
        }
    }
}
