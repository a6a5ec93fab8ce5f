package rawsmith.parser.checks.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Guess;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.settings.ModSettings;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Turns findings into the problems of one snapshot: only in reported files, in order, none twice, and none that is set aside. */
final class ProblemList {
    /** The message only settles the order of otherwise equal findings, which arrive in no fixed order. */
    private record Located(Finding finding, int start) implements Comparable<Located> {
        @Override
        public int compareTo(Located other) {
            int order = start != other.start
                    ? Integer.compare(start, other.start)
                    : finding.severity().compareTo(other.finding.severity());
            order = order != 0
                    ? order
                    : finding.code().id().compareTo(other.finding.code().id());
            return order != 0 ? order : finding.message().compareTo(other.finding.message());
        }
    }

    private final Map<Path, List<Problem>> byFile = new HashMap<>();
    private final List<Problem> all = new ArrayList<>();

    private final Guess.ByCause guesses = new Guess.ByCause();
    private final InternalErrorGuard failures = new InternalErrorGuard();

    ProblemList(Workspace workspace, List<Finding> findings) {
        fill(workspace, findings);
        // Fixes and guesses run only now, so a bug in one comes too late for the first pass to list it.
        if (!failures.thrown().isEmpty()) {
            List<Finding> withFailures = new ArrayList<>(findings);
            withFailures.addAll(failures.findings(workspace));
            fill(workspace, withFailures);
        }
    }

    /** The problems of sets that were checked apart, in the order of the workspace that holds them all. */
    static ProblemList joining(Workspace workspace, List<ProblemList> ofSets, List<Finding> acrossSets) {
        ProblemList joined = new ProblemList(workspace, List.of());
        ofSets.forEach(set -> joined.byFile.putAll(set.byFile));
        new ProblemList(workspace, acrossSets)
                .byFile.forEach((file, more) -> joined.byFile.merge(file, more, ProblemList::merged));
        for (Mod mod : workspace.mods()) {
            mod.files().forEach(file -> joined.all.addAll(file.reported() ? joined.in(file.path()) : List.of()));
        }
        return joined;
    }

    private static List<Problem> merged(List<Problem> own, List<Problem> more) {
        List<Problem> both = new ArrayList<>(own);
        for (Problem problem : more) {
            if (own.stream()
                    .noneMatch(each ->
                            each.code().equals(problem.code()) && each.span().equals(problem.span()))) {
                both.add(problem);
            }
        }
        both.sort(Comparator.comparingInt(problem -> problem.span().start()));
        return List.copyOf(both);
    }

    private void fill(Workspace workspace, List<Finding> findings) {
        all.clear();
        Map<Path, List<Finding>> grouped = new HashMap<>();
        for (Finding found : findings) {
            Finding finding = found.reportedIn(workspace);
            grouped.computeIfAbsent(finding.place().file(), file -> new ArrayList<>())
                    .add(finding);
        }
        for (Mod mod : workspace.mods()) {
            ModSettings settings = mod.settings();
            for (RawFile file : mod.files()) {
                List<Finding> ofFile = grouped.remove(file.path());
                if (ofFile != null && file.reported()) {
                    List<Problem> problems = locate(workspace, file.tree(), ofFile, new SetAside(file, settings));
                    byFile.put(file.path(), problems);
                    all.addAll(problems);
                }
            }
        }
    }

    private List<Problem> locate(Workspace workspace, SyntaxTree tree, List<Finding> findings, SetAside setAside) {
        List<Located> sorted = new ArrayList<>();
        for (Finding finding : withoutExplained(findings)) {
            failures.guard(nameOf(finding), () -> {
                Finding kept = setAside.applyTo(finding);
                if (kept != null) {
                    sorted.add(new Located(kept, kept.place().span(tree).start()));
                }
            });
        }
        Collections.sort(sorted);
        List<Problem> problems = new ArrayList<>(sorted.size());
        for (Finding finding :
                SlipsInOneToken.joined(sorted.stream().map(Located::finding).toList())) {
            failures.guard(nameOf(finding), () -> addIfNew(problemOf(finding, workspace), problems));
        }
        return List.copyOf(problems);
    }

    /** A finding that explains its whole token hides all others in it; one about a field hides those about fields. */
    private static List<Finding> withoutExplained(List<Finding> findings) {
        Set<Token> garbled = new HashSet<>();
        Set<Token> shifted = new HashSet<>();
        for (Finding finding : findings) {
            if (finding.explainsItsToken() && finding.place().token() != null) {
                (finding.place() instanceof Place.Whole ? garbled : shifted)
                        .add(finding.place().token());
            }
        }
        List<Finding> kept = new ArrayList<>(findings.size());
        for (Finding finding : findings) {
            Token token = finding.place().token();
            boolean whole = finding.place() instanceof Place.Whole;
            if (garbled.contains(token)
                    ? whole && finding.explainsItsToken()
                    : whole || finding.explainsItsToken() || !shifted.contains(token)) {
                kept.add(finding);
            }
        }
        return kept;
    }

    /** Every caller of a variation finds the slip in it anew. */
    private static void addIfNew(Problem problem, List<Problem> sorted) {
        for (int i = sorted.size() - 1;
                i >= 0 && sorted.get(i).span().start() == problem.span().start();
                i--) {
            if (sorted.get(i).code().equals(problem.code())
                    && sorted.get(i).cause().equals(problem.cause())) {
                return;
            }
        }
        sorted.add(problem);
    }

    /** If a fix or a guess fails, the problem stands without its cures. */
    private Problem problemOf(Finding finding, Workspace workspace) {
        Supplier<Problem> bare =
                () -> Finding.of(finding.place(), finding.severity(), finding.code(), finding.message())
                        .locate(workspace);
        return failures.guard(nameOf(finding), () -> finding.locate(workspace, guesses), bare);
    }

    private static String nameOf(Finding finding) {
        return finding.code().id().concat(" check");
    }

    List<Problem> all() {
        return Collections.unmodifiableList(all);
    }

    List<Problem> in(Path file) {
        return byFile.getOrDefault(file, List.of());
    }

    List<Throwable> failures() {
        return failures.thrown();
    }
}
