package rawsmith.app.base.system;

/** The system that Rawsmith runs on. */
public final class Host {
    private Host() {}

    public static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }

    public static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** Whether this is Rawsmith.exe, which has no console to print on. */
    public static boolean lacksConsole() {
        return isWindows() && System.getProperty("jpackage.app-path") != null;
    }
}
