package rawsmith.app.cli;

import java.util.List;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** What {@code check} has to report: the number of files under PATH, and their problems less the ignored ones. */
record CheckResult(int files, List<Problem> problems) {
    int count(Severity severity) {
        int count = 0;
        for (Problem problem : problems) {
            count += problem.severity() == severity ? 1 : 0;
        }
        return count;
    }
}
