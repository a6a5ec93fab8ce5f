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

    static UserFolders current() {
        return new UserFolders(System.getProperties(), System.getenv());
    }

    Path folder(String kind, String xdgVariable, String xdgDefault) {
        if (hasChosenHome()) {
            return Path.of(system.getProperty("rawsmith.home"), kind).toAbsolutePath();
        }
        Path home = home();
        String os = system.getProperty("os.name", "");
        if (os.startsWith("Windows")) {
            Path base = kind.equals("config")
                    ? variable("APPDATA", home.resolve("AppData/Roaming")).resolve("Rawsmith")
                    : windowsData();
            return base.resolve(kind);
        } else if (os.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Rawsmith").resolve(kind);
        }
        return variable(xdgVariable, home.resolve(xdgDefault)).resolve("rawsmith");
    }

    boolean hasChosenHome() {
        return !system.getProperty("rawsmith.home", "").isEmpty();
    }

    /** Apart from the folder of any installer, past or present: an upgrade or uninstall deletes that whole. */
    Path windowsData() {
        return localAppData().resolve("RawsmithData");
    }

    /** Where release 1.0 was installed, and kept its data. */
    Path oldWindowsData() {
        return localAppData().resolve("Rawsmith");
    }

    private Path localAppData() {
        return variable("LOCALAPPDATA", home().resolve("AppData/Local"));
    }

    private Path home() {
        return Path.of(system.getProperty("user.home", "."));
    }

    /** XDG says to pass over a value that is empty or relative. */
    private Path variable(String name, Path otherwise) {
        Path value = Path.of(environment.getOrDefault(name, ""));
        return value.isAbsolute() ? value : otherwise;
    }
}
