package rawsmith.parser.source.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the parser's own resources, each of which lies beside the class that uses it. */
public final class Bundled {
    private Bundled() {}

    public static byte[] bytes(Class<?> owner, String name) {
        // Asked of the class, each name would first be sought in every module of the runtime.
        String path = owner.getPackageName().replace('.', '/') + '/' + name;
        try (InputStream in = Objects.requireNonNull(owner.getModule().getResourceAsStream(path), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** UTF-8, with LF line ends however it was checked out. */
    public static String text(Class<?> owner, String name) {
        return LineEnds.normalise(new String(bytes(owner, name), StandardCharsets.UTF_8));
    }
}
