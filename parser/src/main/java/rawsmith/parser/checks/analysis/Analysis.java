package rawsmith.parser.checks.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.Check;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ParallelJobs;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * Everything that is known about one snapshot of a workspace. Making one does no I/O but may be slow, so do it off the
 * interface's thread; once made it is immutable and safe on any thread.
 */
public final class Analysis {
    private final List<Check> checks;
    private final Meanings meanings;
    private final CheckRun run;
    private final ProblemList problems;

    /** Where the mods do not all load together, the analyses that do the checking; otherwise none. */
    private final List<Analysis> sets = new ArrayList<>();

    private Analysis(Workspace workspace, List<Check> checks, @Nullable Analysis previous, Set<Path> firstFiles) {
        this.checks = checks;
        Catalog catalog = Catalog.of(workspace, previous == null ? null : previous.catalog());
        boolean sameVersion = previous != null && previous.workspace().version() == workspace.version();
        meanings = new Meanings(workspace, catalog, previous != null && sameVersion ? previous.meanings : null);
        List<Workspace> apart = workspace.sets();
        run = new CheckRun(
                apart.isEmpty() ? checks : List.of(),
                meanings,
                previous != null && sameSurroundings(previous.workspace(), workspace) ? previous.run : null,
                apart.isEmpty() ? firstFiles : Set.of());
        Analysis[] ofSets = new Analysis[apart.size()];
        List<Runnable> jobs = new ArrayList<>();
        for (Workspace set : apart) {
            int index = jobs.size();
            Analysis earlier = previous != null && index < previous.sets.size() ? previous.sets.get(index) : null;
            // A first analysis of a set takes over the objects that this one has just assembled.
            jobs.add(() -> ofSets[index] = earlier != null
                            && earlier.isComplete()
                            && earlier.workspace().isTheSameAs(set)
                    ? earlier
                    : new Analysis(set, checks, earlier != null ? earlier : this, firstFiles));
        }
        ParallelJobs.runLongJobs(jobs);
        Collections.addAll(sets, ofSets);
        problems = apart.isEmpty()
                ? new ProblemList(workspace, run.findings())
                : ProblemList.joining(
                        workspace,
                        sets.stream().map(set -> set.problems).toList(),
                        DuplicatesAcrossSets.in(workspace, catalog, apart));
    }

    public static Analysis of(Workspace workspace) {
        return of(workspace, AllChecks.all());
    }

    /** With only those checks; with none, the objects are assembled and nothing more. */
    public static Analysis of(Workspace workspace, List<Check> checks) {
        return new Analysis(workspace, checks, null, Set.of());
    }

    /** The analysis of a later snapshot, redoing only what depends on the changes. It equals a fresh one. */
    public Analysis update(Workspace workspace) {
        return new Analysis(workspace, checks, this, Set.of());
    }

    /**
     * As {@link #update}, or {@link #of} with no earlier analysis. But if much else is to be checked, only these files
     * are, and the result is {@linkplain #isComplete incomplete}.
     */
    public static Analysis startingWith(Set<Path> files, Workspace workspace, @Nullable Analysis previous) {
        return new Analysis(workspace, previous == null ? AllChecks.all() : previous.checks, previous, files);
    }

    /** False if it has the problems of some files only. Everything but the problems is there in either case. */
    public boolean isComplete() {
        return run.isComplete() && sets.stream().allMatch(Analysis::isComplete);
    }

    /** This analysis with the problems of every file. */
    public Analysis completed() {
        return isComplete() ? this : update(workspace());
    }

    /** Whether everything that a check may see besides the text is unchanged. */
    private static boolean sameSurroundings(Workspace before, Workspace after) {
        boolean same = before.hasTheSettingsOf(after)
                && before.mods().size() == after.mods().size();
        for (int i = 0; same && i < after.mods().size(); i++) {
            Mod one = before.mods().get(i);
            Mod other = after.mods().get(i);
            same = one.isTheSameAs(other) && one.images().equals(other.images());
        }
        return same;
    }

    /** The analysis of just the mods that load with a file's, in which its IDs lead where the game would take them. */
    public Analysis seenFrom(Path file) {
        for (Analysis set : sets) {
            RawFile member = set.workspace().file(file);
            if (member != null && member.reported()) {
                return set;
            }
        }
        return this;
    }

    public Workspace workspace() {
        return meanings.workspace();
    }

    public Catalog catalog() {
        return meanings.catalog();
    }

    public Meanings meanings() {
        return meanings;
    }

    public ObjectMeaning meaning(RawObject object) {
        return meanings.of(object);
    }

    public Assembly assembly(RawObject object) {
        return meanings.of(object).assembly();
    }

    /** The problems of the reported files, by file in load order and then by position. */
    public List<Problem> problems() {
        return problems.all();
    }

    public List<Problem> problems(Path file) {
        return problems.in(file);
    }

    /** What a check outside the analysis has found in this snapshot, less what the mods set aside. */
    public List<Problem> problemsOf(List<Finding> findings) {
        return findings.isEmpty() ? List.of() : new ProblemList(workspace(), findings).all();
    }

    /** What any check threw while this was made. Each also stands among the problems, as {@code internal-error}. */
    public List<Throwable> failures() {
        List<Throwable> failures = new ArrayList<>(run.failures());
        failures.addAll(problems.failures());
        sets.forEach(set -> failures.addAll(set.failures()));
        return failures;
    }
}
