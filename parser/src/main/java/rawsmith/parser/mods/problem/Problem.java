package rawsmith.parser.mods.problem;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Span;

/**
 * Something wrong, at its place in one snapshot. Lines and columns count from 1.
 *
 * @param cause equal for problems that come from one mistake, or that repeat one slip within a mod
 * @param suggestion the text that should replace the span, if that is known
 * @param fixes the cures, the suggestion first
 * @param fixIsCertain whether the first fix may be taken without anyone looking at it
 * @param isAtItsCause whether this marks the very token from which the others of its cause follow
 */
public record Problem(
        Path file,
        Span span,
        int line,
        int column,
        int endLine,
        int endColumn,
        Severity severity,
        ProblemCode code,
        String cause,
        String message,
        @Nullable String suggestion,
        List<Fix> fixes,
        boolean fixIsCertain,
        boolean isAtItsCause) {}
