package rawsmith.parser.checks.holes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import rawsmith.parser.checks.Check;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** The checks for what a creature's layers leave undrawn, and their codes. */
public final class HoleChecks {
    private static final List<HoleCheck> CHECKS =
            List.of(new UndrawnBodyCheck(), new UndrawnTissueCheck(), new UndrawnItemCheck());

    private HoleChecks() {}

    public static List<Check> all() {
        return List.copyOf(CHECKS);
    }

    public static List<ProblemCode> codes() {
        return List.of(UndrawnBodyCheck.CODE, UndrawnTissueCheck.CODE, UndrawnItemCheck.CODE);
    }

    /** The holes behind the problems that these checks report, with what is needed to picture them. */
    public static List<Hole> holesIn(Meanings meanings) {
        Map<Object, Object> shared = new ConcurrentHashMap<>();
        Set<Hole> holes = new LinkedHashSet<>();
        for (ObjectMeaning object : meanings.reported()) {
            CheckContext context = new CheckContext(meanings, shared);
            for (HoleCheck check : CHECKS) {
                if (check.appliesTo(object.object())) {
                    holes.addAll(check.holesFor(object, context));
                }
            }
        }
        return new ArrayList<>(holes);
    }
}
