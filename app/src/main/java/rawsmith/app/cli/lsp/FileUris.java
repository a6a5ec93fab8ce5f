package rawsmith.app.cli.lsp;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the protocol's URIs into paths and back. */
final class FileUris {
    /** What some editors leave unescaped, though a URI may not hold it. */
    private static final Pattern UNESCAPED = Pattern.compile("[ \\[\\]{}|^`\"<>]|[^\\x00-\\x7f]+");

    private FileUris() {}

    /** Empty for what is not a file, such as an editor's untitled text. */
    static Optional<Path> path(@Nullable String uri) {
        if (uri == null || !uri.regionMatches(true, 0, "file:", 0, 5)) {
            return Optional.empty();
        }
        String escaped = UNESCAPED.matcher(uri).replaceAll(found -> URLEncoder.encode(
                        found.group(), StandardCharsets.UTF_8)
                .replace("+", "%20"));
        try {
            return Optional.of(Path.of(URI.create(escaped)).toAbsolutePath().normalize());
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    static String uri(Path path) {
        return path.toUri().toASCIIString();
    }
}
