package rawsmith.app.analysis;

import java.util.List;
import rawsmith.app.workbench.Counts;
import rawsmith.parser.problem.Problem;
import rawsmith.parser.problem.Severity;

/** How many problems there are of each severity. */
public record Tally(int errors, int warnings, int infos) {
    public static final Tally NONE = new Tally(0, 0, 0);

    public static Tally of(List<Problem> problems) {
        int[] counts = new int[Severity.values().length];
        for (Problem problem : problems) {
            counts[
                    switch (problem.severity()) {
                        case ERROR -> 0;
                        case WARNING -> 1;
                        case INFO -> 2;
                    }]++;
        }
        return new Tally(counts[0], counts[1], counts[2]);
    }

    public Tally plus(Tally other) {
        return new Tally(errors + other.errors, warnings + other.warnings, infos + other.infos);
    }

    /** Such as "1 error, 0 warnings". */
    public String summary() {
        return Counts.of(errors, "error") + ", " + Counts.of(warnings, "warning");
    }
}
