package rawsmith.app.base;

/** The version of this build of Rawsmith. */
public final class Version {
    private Version() {}

    /** The version that the build wrote into the jar, such as 1.0.0, or "development" outside a jar. */
    public static String current() {
        String version = Version.class.getPackage().getImplementationVersion();
        return version == null ? "development" : version;
    }
}
