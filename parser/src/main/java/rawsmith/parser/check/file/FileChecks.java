package rawsmith.parser.check.file;

import java.util.List;
import rawsmith.parser.check.Check;
import rawsmith.parser.problem.ProblemCode;

/** The checks of how a file is stored, and their codes. */
public final class FileChecks {
    private FileChecks() {}

    public static List<Check> all() {
        return List.of();
    }

    public static List<ProblemCode> codes() {
        return List.of();
    }
}
