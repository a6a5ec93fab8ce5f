package rawsmith.parser;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Problem;

/** A problem in the raws, as {@code rawsmith check} reports it. Lines and columns count from 1. Immutable. */
public final class Diagnostic {
    /** How much a problem matters. */
    public enum Severity {
        /** The game will reject or drop what was written. */
        ERROR,
        /** It loads, but probably not as meant. */
        WARNING,
        /** Advice. */
        INFO
    }

    private record Facts(
            Path file,
            int line,
            int column,
            int endLine,
            int endColumn,
            Severity severity,
            String code,
            String message,
            @Nullable String suggestion) {}

    private final Facts facts;

    Diagnostic(Problem problem) {
        facts = new Facts(
                problem.file(),
                problem.line(),
                problem.column(),
                problem.endLine(),
                problem.endColumn(),
                Severity.valueOf(problem.severity().name()),
                problem.code().id(),
                problem.message(),
                problem.suggestion());
    }

    /** The file that has the problem. */
    public Path file() {
        return facts.file;
    }

    /** The line on which the marked stretch starts. */
    public int line() {
        return facts.line;
    }

    /** The first column of the marked stretch. */
    public int column() {
        return facts.column;
    }

    /** The line on which the marked stretch ends. */
    public int endLine() {
        return facts.endLine;
    }

    /** The first column after the marked stretch. */
    public int endColumn() {
        return facts.endColumn;
    }

    /** How much it matters. */
    public Severity severity() {
        return facts.severity;
    }

    /** The kind of problem, such as {@code unknown-token}, which never changes. */
    public String code() {
        return facts.code;
    }

    /** What is wrong and what to do. The wording may change. */
    public String message() {
        return facts.message;
    }

    /** The text that should replace the marked stretch; null if none is known. */
    public @Nullable String suggestion() {
        return facts.suggestion;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that && facts.equals(that.facts);
    }

    @Override
    public int hashCode() {
        return facts.hashCode();
    }

    @Override
    public String toString() {
        return file() + ":" + line() + ":" + column() + ": " + severity().name().toLowerCase(Locale.ROOT) + "[" + code()
                + "]: " + message();
    }
}
