package rawsmith.app.editing.analysis;

import java.util.List;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** How many problems there are of each severity. */
public record ProblemCounts(int errors, int warnings, int infos) {
    public static final ProblemCounts NONE = new ProblemCounts(0, 0, 0);

    public static ProblemCounts of(List<Problem> problems) {
        int[] counts = new int[Severity.values().length];
        for (Problem problem : problems) {
            counts[
                    switch (problem.severity()) {
                        case ERROR -> 0;
                        case WARNING -> 1;
                        case INFO -> 2;
                    }]++;
        }
        return new ProblemCounts(counts[0], counts[1], counts[2]);
    }

    public ProblemCounts plus(ProblemCounts other) {
        return new ProblemCounts(errors + other.errors, warnings + other.warnings, infos + other.infos);
    }

    /** Such as "1 error, 0 warnings". */
    public String summary() {
        return Counts.of(errors, "error") + ", " + Counts.of(warnings, "warning");
    }
}
