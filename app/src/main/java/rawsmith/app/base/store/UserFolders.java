package rawsmith.app.base.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** Where Rawsmith keeps its own files, by the habits of each system. The folders are not created here. */
public final class UserFolders {
    private final Properties system;
    private final Map<String, String> environment;

    UserFolders(Properties system, Map<String, String> environment) {
        this.system = system;
        this.environment = environment;
    }

    /** Settings. */
    public static Path config() {
        return current().folder("config", "XDG_CONFIG_HOME", ".config");
    }

    /** What users would miss: the local history, recovered text and their copy of the sample mod. */
    public static Path data() {
        return current().folder("data", "XDG_DATA_HOME", ".local/share");
    }

    /** The crash journal and the log. */
    public static Path state() {
        return current().folder("state", "XDG_STATE_HOME", ".local/state");
    }

    /** What can be made again, such as unpacked native libraries. */
    public static Path cache() {
        return current().folder("cache", "XDG_CACHE_HOME", ".cache");
    }

    private static UserFolders current() {
        return new UserFolders(System.getProperties(), System.getenv());
    }

    Path folder(String kind, String xdgVariable, String xdgDefault) {
        String chosen = system.getProperty("rawsmith.home", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen, kind).toAbsolutePath();
        }
        Path home = Path.of(system.getProperty("user.home", "."));
        String os = system.getProperty("os.name", "");
        if (os.startsWith("Windows")) {
            Path base = kind.equals("config")
                    ? variable("APPDATA", home.resolve("AppData/Roaming"))
                    : variable("LOCALAPPDATA", home.resolve("AppData/Local"));
            return base.resolve("Rawsmith").resolve(kind);
        } else if (os.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Rawsmith").resolve(kind);
        }
        return variable(xdgVariable, home.resolve(xdgDefault)).resolve("rawsmith");
    }

    /** XDG says to pass over a value that is empty or relative. */
    private Path variable(String name, Path otherwise) {
        Path value = Path.of(environment.getOrDefault(name, ""));
        return value.isAbsolute() ? value : otherwise;
    }
}
