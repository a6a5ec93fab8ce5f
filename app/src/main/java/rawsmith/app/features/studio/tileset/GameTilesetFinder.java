package rawsmith.app.features.studio.tileset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.project.FileKinds;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.TextFiles;

/**
 * Finds the tileset and the colors.txt that the game would use. It reads the disk.
 *
 * @param folders folders laid out like an install, the one that wins first
 */
record GameTilesetFinder(List<Path> folders) {
    private static final List<String> INIT_FILES =
            List.of("prefs/init.txt", "data/init/init.txt", "data/init/init_default.txt");
    private static final Pattern SETTING = Pattern.compile("^\\[([A-Z_]+):([^\\]\\n]*)", Pattern.MULTILINE);

    /** In the order to apply them: the user's prefs/ overrides the defaults token by token. */
    List<Path> colors() {
        return Stream.of("data/init/colors.txt", "prefs/colors.txt")
                .flatMap(name -> existing(List.of(name)).limit(1))
                .toList();
    }

    Optional<Path> tileset() {
        Map<String, String> settings = new HashMap<>();
        existing(INIT_FILES).forEach(file -> readInto(settings, file));
        String name = settings.get("YES".equals(settings.get("GRAPHICS")) ? "GRAPHICS_FONT" : "FONT");
        for (Path folder : folders) {
            Path art = folder.resolve("data/art");
            Optional<Path> found = named(art, name).or(() -> onlyImage(art));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Stream<Path> existing(List<String> names) {
        return folders.stream()
                .flatMap(folder -> names.stream().map(folder::resolve))
                .filter(Folders::isFile);
    }

    /** A pack's init.txt is a stranger's text, so it may name nothing outside its own art folder. */
    private static Optional<Path> named(Path art, @Nullable String name) {
        try {
            return Optional.ofNullable(name)
                    .map(relative -> art.resolve(relative).normalize())
                    .filter(file -> file.startsWith(art) && Folders.isFile(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A graphics pack with one tileset and no init.txt means that one. */
    private static Optional<Path> onlyImage(Path art) {
        try (Stream<Path> files = Files.list(art)) {
            List<Path> images = files.filter(FileKinds::isImage).limit(2).toList();
            return images.size() == 1 ? Optional.of(images.get(0)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static void readInto(Map<String, String> settings, Path file) {
        try {
            Matcher setting = SETTING.matcher(TextFiles.read(file).text());
            while (setting.find()) {
                settings.putIfAbsent(setting.group(1), setting.group(2));
            }
        } catch (IOException e) {
            // The other files, or the built-in tileset, stand in.
        }
    }
}
