package rawsmith.parser.source.io;

/** How much input Rawsmith takes. Each is far above real use; docs/manual/files.md lists them. */
public final class Limits {
    public static final int MEGABYTE = 1024 * 1024;
    public static final int FILE_BYTES = 64 * MEGABYTE;
    public static final int IMAGE_SIDE = 16_384;
    public static final long ZIP_BYTES = 512L * MEGABYTE;
    public static final int ZIP_ENTRIES = 100_000;
    public static final int FOLDER_ENTRIES = 200_000;

    private Limits() {}
}
