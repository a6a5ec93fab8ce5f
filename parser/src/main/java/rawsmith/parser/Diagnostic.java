package rawsmith.parser;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A problem in the raws, as {@code rawsmith check} reports it. Lines and columns count from 1. Immutable.
 *
 * @param code the kind of problem, such as {@code unknown-token}, which never changes
 * @param suggestion the text that should replace the marked stretch; null if none is known
 */
public record Diagnostic(
        Path file,
        int line,
        int column,
        int endLine,
        int endColumn,
        Severity severity,
        String code,
        String message,
        @Nullable String suggestion) {
    /** How much a problem matters. */
    public enum Severity {
        /** The game will reject or drop what was written. */
        ERROR,
        /** It loads, but probably not as meant. */
        WARNING,
        /** Advice. */
        INFO
    }
}
