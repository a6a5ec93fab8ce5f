package rawsmith.app.base.store;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.FileFault;

/** Settings on disk: a UTF-8 properties file whose {@code format} key is its version. */
final class SettingsFile {
    private static final String FORMAT_KEY = "format";
    private static final int FORMAT = 1;

    private final Path file;
    private final Consumer<String> warnings;

    SettingsFile(Path file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /** The stored values. A damaged file is set aside and counts as empty. */
    Map<String, String> read() throws IOException {
        Properties stored = new Properties();
        int format;
        try {
            // Notepad adds a byte-order mark.
            stored.load(new StringReader(Files.readString(file).replace("\ufeff", "")));
            format = Integer.parseInt(stored.getProperty(FORMAT_KEY, looksLikeSettings(stored) ? "1" : "")
                    .strip());
        } catch (NoSuchFileException firstStart) {
            return new HashMap<>();
        } catch (CharacterCodingException | IllegalArgumentException damaged) {
            setAside();
            return new HashMap<>();
        }
        if (format > FORMAT) {
            throw new FileFault("use", file, "a newer Rawsmith wrote it");
        }
        Map<String, String> values = new HashMap<>();
        for (String key : stored.stringPropertyNames()) {
            values.put(key, stored.getProperty(key));
        }
        values.remove(FORMAT_KEY);
        return values;
    }

    /** Applies the changes to what is on disk now, so that those of another running copy survive. Empty removes. */
    void merge(Map<String, Optional<String>> changes) throws IOException {
        Files.createDirectories(file.getParent());
        // A process may hold a file lock only once, so its own threads queue first.
        synchronized (SettingsFile.class) {
            try (FileChannel lock = FileChannel.open(
                    file.resolveSibling("settings.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                Map<String, String> values = read();
                changes.forEach((key, value) -> values.compute(key, (same, old) -> value.orElse(null)));
                AtomicSave.write(file, print(values).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    Path path() {
        return file;
    }

    /** A file that the user began by hand has no format line. Any rubbish loads as properties, but not with such keys. */
    private static boolean looksLikeSettings(Properties stored) {
        return !stored.isEmpty()
                && stored.stringPropertyNames().stream()
                        .allMatch(key -> key.matches("[a-z][\\w.-]*")
                                && !stored.getProperty(key).isEmpty());
    }

    private static String print(Map<String, String> values) throws IOException {
        Properties properties = new Properties();
        properties.putAll(values);
        StringWriter text = new StringWriter();
        properties.store(text, null);
        return text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .map(line -> line + "\n")
                .collect(Collectors.joining("", FORMAT_KEY + "=" + FORMAT + "\n", ""));
    }

    private void setAside() throws IOException {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged");
        for (int n = 2; Files.exists(aside); n++) {
            aside = file.resolveSibling(file.getFileName() + ".damaged-" + n);
        }
        Files.move(file, aside);
        warnings.accept(
                "The settings were damaged, so the defaults are in use. The old file is kept as " + aside + ".");
    }
}
