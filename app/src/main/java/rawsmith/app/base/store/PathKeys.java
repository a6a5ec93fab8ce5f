package rawsmith.app.base.store;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;

/** Names for what Rawsmith stores about a user's file or folder. */
public final class PathKeys {
    private PathKeys() {}

    /** A file name that is safe on every system and stands for this path alone. */
    public static String of(Path path) {
        return of(path, File.separatorChar == '\\');
    }

    /** Letter case is ignored just where {@link Path#equals} ignores it, so two open files never share a key. */
    static String of(Path path, boolean ignoreCase) {
        String spelled = path.toAbsolutePath().normalize().toString();
        String whole = ignoreCase ? spelled.toLowerCase(Locale.ROOT) : spelled;
        return UUID.nameUUIDFromBytes(whole.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
