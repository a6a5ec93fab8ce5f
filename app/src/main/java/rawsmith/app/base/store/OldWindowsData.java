package rawsmith.app.base.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;

/**
 * On Windows, Rawsmith 1.0 kept the user's files in its own install folder, which its uninstaller deletes. This copies
 * them out, and leaves the old ones as they are. The sample mod and recovered texts are among them, so the settings,
 * history and journal that name those are made to name the copies.
 */
public final class OldWindowsData {
    private static final String DONE = "copied-from-1.0";

    /** The line in the head of a history or journal file that says which file it belongs to. */
    private static final Pattern OWNER = Pattern.compile("\\Arawsmith-(?:history|journal) 1\n(?:.+\n)*?file: (.+)\n");

    private final Path from;
    private final Path to;
    private final Path config;

    OldWindowsData(Path from, Path to, Path config) {
        this.from = from;
        this.to = to;
        this.config = config;
    }

    /** Does nothing if it has been done, or if the user has chosen a folder with {@code rawsmith.home}. */
    public static void copyOnce() throws IOException {
        UserFolders folders = UserFolders.current();
        if (!folders.hasChosenHome()) {
            new OldWindowsData(folders.oldWindowsData(), folders.windowsData(), UserFolders.config()).copy();
        }
    }

    /** Overwrites nothing, so that a copy that was cut short can be taken up again. */
    void copy() throws IOException {
        if (Files.exists(to.resolve(DONE)) || !Files.isDirectory(from)) {
            return;
        }
        try {
            Files.createDirectories(to);
            try (FileChannel lock =
                    FileChannel.open(to.resolve(DONE + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                if (!Files.exists(to.resolve(DONE))) {
                    copyEverything();
                    Files.createFile(to.resolve(DONE));
                }
            }
        } catch (IOException failure) {
            throw FileFault.of("copy your history and other files from", from, failure);
        }
    }

    private void copyEverything() throws IOException {
        for (String kind : List.of("data", "state")) {
            for (Path path : tree(from.resolve(kind))) {
                copyWorkspaceSettings(path);
                // A running 1.0 holds its journal's lock, which cannot be read then, and is made again when needed.
                if (!Files.isDirectory(path) && !(kind.equals("state") && path.endsWith("lock"))) {
                    copyFile(path);
                }
            }
        }
        updatePaths(config.resolve("settings.properties"));
        for (Path file : Folders.listIfAble(config.resolve("workspaces"))) {
            if (Folders.name(file).endsWith(".properties")) {
                updatePaths(file);
            }
        }
    }

    private void copyFile(Path file) throws IOException {
        Path target = moved(file);
        // ISO 8859-1 gives every byte back as it was.
        String content = Files.readString(file, ISO_8859_1);
        Matcher head = OWNER.matcher(content);
        Optional<Path> owner = head.find() ? movingFile(head.group(1)) : Optional.empty();
        if (owner.isPresent()) {
            Path newOwner = moved(owner.get());
            content = content.substring(0, head.start(1))
                    + newOwner.toUri().toASCIIString()
                    + content.substring(head.end(1));
            target = to.resolve(
                    from.relativize(file).toString().replace(PathKeys.of(owner.get()), PathKeys.of(newOwner)));
        }
        if (!Files.exists(target)) {
            Files.createDirectories(target.getParent());
            AtomicSave.write(target, content.getBytes(ISO_8859_1));
            // The history drops its oldest files first.
            Files.setLastModifiedTime(target, Files.getLastModifiedTime(file));
        }
    }

    private Optional<Path> movingFile(String address) {
        try {
            return Optional.of(Path.of(URI.create(address))).filter(file -> file.startsWith(from.resolve("data")));
        } catch (IllegalArgumentException | FileSystemNotFoundException damaged) {
            return Optional.empty();
        }
    }

    private void copyWorkspaceSettings(Path workspace) throws IOException {
        Path old = Settings.workspaceFile(config, workspace);
        Path copy = Settings.workspaceFile(config, moved(workspace));
        if (Files.exists(old) && !Files.exists(copy)) {
            AtomicSave.write(copy, Files.readAllBytes(old));
        }
    }

    private void updatePaths(Path settings) {
        String separator = from.getFileSystem().getSeparator();
        String old = from.resolve("data") + separator;
        String current = to.resolve("data") + separator;
        SettingsFile file = new SettingsFile(settings, Log::note);
        try {
            Map<String, Optional<String>> changes = new HashMap<>();
            file.read().forEach((key, value) -> {
                String updated =
                        value.replace(old, current).replace(Settings.listItem(old), Settings.listItem(current));
                if (!updated.equals(value)) {
                    changes.put(key, Optional.of(updated));
                }
            });
            if (!changes.isEmpty()) {
                file.merge(changes);
            }
        } catch (IOException failure) {
            // The settings are in no danger, and the window tells of those that it cannot use.
            Log.failure("Could not update the paths in " + settings, failure);
        }
    }

    private Path moved(Path path) {
        return to.resolve(from.relativize(path));
    }

    private static List<Path> tree(Path folder) throws IOException {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.toList();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
