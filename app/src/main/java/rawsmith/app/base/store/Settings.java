package rawsmith.app.base.store;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import rawsmith.parser.source.io.FileFault;

/**
 * The user's choices. Each feature names its own keys, as {@code feature.name}; the type of the default picks the type
 * of the value, and a stored value of the wrong type gives the default.
 *
 * <p>Safe on any thread. Nothing here throws, and {@code put} only queues: the file is written soon after.
 */
public final class Settings {
    private static final long WRITE_DELAY_MILLIS = 500;

    private final SettingsFile file;
    private final Warnings warnings;
    private final Map<String, String> values = new ConcurrentHashMap<>();
    private final Map<String, Optional<String>> unwritten = new HashMap<>();
    private final Map<Path, Settings> workspaces = new ConcurrentHashMap<>();
    private final Object writing = new Object();

    private Settings(Path path, Warnings warnings) {
        this.file = new SettingsFile(path, warnings::add);
        this.warnings = warnings;
        try {
            values.putAll(file.read());
        } catch (IOException failure) {
            warnings.add(FileFault.of("read", path, failure).getMessage() + ". The default settings are in use.");
        }
    }

    /** This user's settings. */
    public static Settings load() {
        return load(UserFolders.config());
    }

    /** The settings kept in a folder. */
    public static Settings load(Path folder) {
        return new Settings(folder.resolve("settings.properties"), new Warnings());
    }

    /** The settings of one workspace, named by its first path. They are kept outside the mod. */
    public Settings forWorkspace(Path workspace) {
        Path path = workspaceFile(file.path().resolveSibling(""), workspace);
        return workspaces.computeIfAbsent(path, key -> new Settings(key, warnings));
    }

    static Path workspaceFile(Path config, Path workspace) {
        return config.resolve("workspaces").resolve(PathKeys.of(workspace) + ".properties");
    }

    /** Gives the listener, on any thread, each message about damaged or unwritable settings: past ones too. */
    public void onWarning(Consumer<String> listener) {
        warnings.listen(listener);
    }

    public String get(String key, String otherwise) {
        return values.getOrDefault(key, otherwise);
    }

    public boolean get(String key, boolean otherwise) {
        String value = get(key, "");
        return value.equals("true") || (otherwise && !value.equals("false"));
    }

    public int get(String key, int otherwise) {
        return parsed(key, Integer::valueOf, otherwise);
    }

    public double get(String key, double otherwise) {
        double value = parsed(key, Double::valueOf, otherwise);
        return Double.isFinite(value) ? value : otherwise;
    }

    public <E extends Enum<E>> E get(String key, E otherwise) {
        return parsed(key, name -> Enum.valueOf(otherwise.getDeclaringClass(), name), otherwise);
    }

    public List<String> get(String key, List<String> otherwise) {
        return parsed(key, Settings::splitList, otherwise);
    }

    public void put(String key, String value) {
        change(key, Optional.of(value));
    }

    public void put(String key, boolean value) {
        put(key, String.valueOf(value));
    }

    public void put(String key, int value) {
        put(key, String.valueOf(value));
    }

    public void put(String key, double value) {
        put(key, String.valueOf(value));
    }

    public void put(String key, Enum<?> value) {
        put(key, value.name());
    }

    /** Stored as lines, with percent escapes for line ends within an item. */
    public void put(String key, List<String> items) {
        StringBuilder lines = new StringBuilder();
        for (String item : items) {
            lines.append(listItem(item)).append('\n');
        }
        put(key, lines.toString());
    }

    static String listItem(String item) {
        return item.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
    }

    public void remove(String key) {
        change(key, Optional.empty());
    }

    /** Writes what is queued, that of workspaces included, and returns when it is on disk. */
    public void flush() {
        workspaces.values().forEach(Settings::flush);
        synchronized (writing) {
            Map<String, Optional<String>> changes;
            synchronized (unwritten) {
                changes = Map.copyOf(unwritten);
                unwritten.clear();
            }
            try {
                if (!changes.isEmpty()) {
                    file.merge(changes);
                }
            } catch (IOException failure) {
                synchronized (unwritten) {
                    changes.forEach(unwritten::putIfAbsent);
                }
                warnings.add(FileFault.of("save", file.path(), failure).getMessage()
                        + ". Changes to the settings last only until Rawsmith closes.");
            }
        }
    }

    private void change(String key, Optional<String> value) {
        synchronized (unwritten) {
            if (value.equals(Optional.ofNullable(values.get(key)))) {
                return;
            }
            values.compute(key, (same, old) -> value.orElse(null));
            if (unwritten.put(key, value) == null) {
                CompletableFuture.delayedExecutor(WRITE_DELAY_MILLIS, TimeUnit.MILLISECONDS)
                        .execute(this::flush);
            }
        }
    }

    private <T> T parsed(String key, Function<String, T> parser, T otherwise) {
        String value = values.get(key);
        try {
            return value == null ? otherwise : parser.apply(value);
        } catch (IllegalArgumentException wrongType) {
            return otherwise;
        }
    }

    private static List<String> splitList(String lines) {
        return lines.lines()
                .map(line -> URLDecoder.decode(line.replace("+", "%2B"), StandardCharsets.UTF_8))
                .toList();
    }

    /** Each distinct message once, kept until there is a window to show it. */
    private static final class Warnings {
        private final Set<String> messages = new LinkedHashSet<>();
        private final List<Consumer<String>> listeners = new ArrayList<>();

        synchronized void add(String message) {
            if (messages.add(message)) {
                Log.note(message);
                listeners.forEach(listener -> listener.accept(message));
            }
        }

        synchronized void listen(Consumer<String> listener) {
            listeners.add(listener);
            messages.forEach(listener);
        }
    }
}
