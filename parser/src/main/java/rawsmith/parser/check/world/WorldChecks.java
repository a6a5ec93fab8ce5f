package rawsmith.parser.check.world;

import java.util.List;
import rawsmith.parser.check.Check;
import rawsmith.parser.problem.ProblemCode;

/** The world checks and their codes. */
public final class WorldChecks {
    private WorldChecks() {}

    public static List<Check> all() {
        return List.of();
    }

    public static List<ProblemCode> codes() {
        return List.of();
    }
}
