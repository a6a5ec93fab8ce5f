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
    static final ProblemFilter ALL = new ProblemFilter(Set.of(Severity.values()), null, null);

    boolean accepts(Problem problem) {
        return severities.contains(problem.severity())
                && (file == null || file.equals(problem.file()))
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
