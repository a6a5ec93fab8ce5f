package rawsmith.app.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;

/** Names for what Rawsmith stores about a user's file or folder. */
public final class PathKeys {
    private PathKeys() {}

    /** A file name that is safe on every system and stands for this path alone. */
    public static String of(Path path) {
        String whole = path.toAbsolutePath().normalize().toString();
        return UUID.nameUUIDFromBytes(whole.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
