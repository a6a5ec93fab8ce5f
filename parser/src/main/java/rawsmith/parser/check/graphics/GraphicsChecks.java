package rawsmith.parser.check.graphics;

import java.util.List;
import rawsmith.parser.check.Check;
import rawsmith.parser.problem.ProblemCode;

/** The graphics checks and their codes. */
public final class GraphicsChecks {
    private GraphicsChecks() {}

    public static List<Check> all() {
        return List.of();
    }

    public static List<ProblemCode> codes() {
        return List.of();
    }
}
