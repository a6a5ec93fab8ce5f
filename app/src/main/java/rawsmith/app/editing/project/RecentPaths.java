package rawsmith.app.editing.project;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import rawsmith.app.base.store.Settings;
import rawsmith.app.base.store.StoredPaths;

/** The mods and files that were opened lately, the latest first. */
public final class RecentPaths {
    private static final String KEY = "recent";
    private static final int MOST = 12;

    private final Settings settings;

    RecentPaths(Settings settings) {
        this.settings = settings;
    }

    public List<Path> list() {
        return StoredPaths.get(settings, KEY);
    }

    public void add(Path path) {
        StoredPaths.put(
                settings,
                KEY,
                Stream.concat(Stream.of(path), list().stream())
                        .distinct()
                        .limit(MOST)
                        .toList());
    }

    public void clear() {
        settings.remove(KEY);
    }
}
