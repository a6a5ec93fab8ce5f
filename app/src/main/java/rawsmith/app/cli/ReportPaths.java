package rawsmith.app.cli;

import java.nio.file.Path;

/** How reports name files. */
final class ReportPaths {
    private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();

    private ReportPaths() {}

    /** Relative to the working folder if the file is under it, else absolute. */
    static Path shown(Path file) {
        return file.startsWith(WORKING_FOLDER) && !file.equals(WORKING_FOLDER) ? WORKING_FOLDER.relativize(file) : file;
    }
}
