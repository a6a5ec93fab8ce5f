package rawsmith.app.features.problems;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/**
 * Which problems the list shows.
 *
 * @param file the one file to show, or null for all
 * @param code the one code to show, or null for all
 */
record ProblemFilter(Set<Severity> severities, @Nullable Path file, @Nullable String code) {
    static final ProblemFilter AT_FIRST = new ProblemFilter(Set.of(Severity.ERROR, Severity.WARNING), null, null);

    /** By file and code. Severity is a matter of the whole cause, which is as grave as its gravest place. */
    boolean accepts(Problem problem) {
        return (file == null || file.equals(problem.file()))
                && (code == null || code.equals(problem.code().id()));
    }

    ProblemFilter withSeverity(Severity severity, boolean shown) {
        Set<Severity> changed = new HashSet<>(severities);
        if (shown) {
            changed.add(severity);
        } else {
            changed.remove(severity);
        }
        return new ProblemFilter(Set.copyOf(changed), file, code);
    }

    ProblemFilter withFile(@Nullable Path only) {
        return new ProblemFilter(severities, only, code);
    }

    ProblemFilter withCode(@Nullable String only) {
        return new ProblemFilter(severities, file, only);
    }
}
