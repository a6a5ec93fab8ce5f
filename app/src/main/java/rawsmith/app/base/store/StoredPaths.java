package rawsmith.app.base.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paths in the settings. One that this system cannot spell is passed over. */
public final class StoredPaths {
    private StoredPaths() {}

    public static List<Path> get(Settings settings, String key) {
        List<Path> paths = new ArrayList<>();
        for (String stored : settings.get(key, List.<String>of())) {
            try {
                paths.add(Path.of(stored));
            } catch (InvalidPathException unspellable) {
                Log.note("The setting " + key + " is not a path here: " + unspellable.getMessage());
            }
        }
        return paths;
    }

    public static @Nullable Path first(Settings settings, String key) {
        List<Path> paths = get(settings, key);
        return paths.isEmpty() ? null : paths.get(0);
    }

    public static void put(Settings settings, String key, List<Path> paths) {
        settings.put(key, paths.stream().map(Path::toString).toList());
    }

    public static void putOne(Settings settings, String key, @Nullable Path path) {
        put(settings, key, path == null ? List.of() : List.of(path));
    }
}
