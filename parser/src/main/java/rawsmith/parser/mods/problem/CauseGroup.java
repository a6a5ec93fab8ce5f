package rawsmith.parser.mods.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The problems that have one cause.
 *
 * @param lead the one that speaks for them all: the one at the mistake itself, or else the first of the gravest
 * @param severity that of the gravest
 */
public record CauseGroup(Problem lead, Severity severity, List<Problem> problems) {
    /** One group for each cause, in the order in which the causes first appear. */
    public static List<CauseGroup> of(List<Problem> problems) {
        Map<String, List<Problem>> byCause = new LinkedHashMap<>();
        for (Problem problem : problems) {
            byCause.computeIfAbsent(problem.cause(), cause -> new ArrayList<>(1))
                    .add(problem);
        }
        List<CauseGroup> groups = new ArrayList<>(byCause.size());
        for (List<Problem> alike : byCause.values()) {
            Problem gravest = alike.get(0);
            Problem atMistake = null;
            for (Problem problem : alike) {
                gravest = problem.severity().compareTo(gravest.severity()) < 0 ? problem : gravest;
                atMistake = atMistake == null && problem.isAtItsCause() ? problem : atMistake;
            }
            groups.add(new CauseGroup(atMistake != null ? atMistake : gravest, gravest.severity(), List.copyOf(alike)));
        }
        return groups;
    }

    public int fileCount() {
        Set<Path> files = new HashSet<>();
        for (Problem problem : problems) {
            files.add(problem.file());
        }
        return files.size();
    }
}
