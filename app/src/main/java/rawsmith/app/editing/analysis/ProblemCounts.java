package rawsmith.app.editing.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** How many causes there are of each severity. A cause is as grave as the gravest of its problems. */
public record ProblemCounts(int errors, int warnings, int infos) {
    public static final ProblemCounts NONE = new ProblemCounts(0, 0, 0);

    public static ProblemCounts of(List<Problem> problems) {
        return ofCauses(severityByCause(problems).values());
    }

    static Map<String, Severity> severityByCause(List<Problem> problems) {
        Map<String, Severity> byCause = new HashMap<>();
        problems.forEach(problem -> byCause.merge(problem.cause(), problem.severity(), ProblemCounts::graver));
        return byCause;
    }

    static Severity graver(Severity one, Severity other) {
        return one.compareTo(other) <= 0 ? one : other;
    }

    static ProblemCounts ofCauses(Collection<Severity> causes) {
        return new ProblemCounts(
                Collections.frequency(causes, Severity.ERROR),
                Collections.frequency(causes, Severity.WARNING),
                Collections.frequency(causes, Severity.INFO));
    }

    /** Such as "1 error, 0 warnings". */
    public String summary() {
        return Counts.of(errors, "error") + ", " + Counts.of(warnings, "warning");
    }
}
