package rawsmith.parser.check.creature;

import java.util.List;
import rawsmith.parser.check.Check;
import rawsmith.parser.problem.ProblemCode;

/** The creature checks and their codes. */
public final class CreatureChecks {
    private CreatureChecks() {}

    public static List<Check> all() {
        return List.of();
    }

    public static List<ProblemCode> codes() {
        return List.of();
    }
}
