package rawsmith.parser.checks.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.Check;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.Dependencies;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ParallelJobs;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.meaning.FollowOnProblemFilter;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Runs the checks over one snapshot, keeping the results of an earlier run that still hold. */
final class CheckRun {
    private record FileResult(RawFile file, List<Finding> findings) {}

    private record ObjectResult(List<Finding> findings, Dependencies dependencies) {}

    /** With fewer jobs than this outside the first files, checking those first would only delay the whole. */
    private static final int WORTH_PUTTING_OFF = 100;

    private final Set<Path> firstFiles;
    private final boolean complete;
    private final List<Check> checks;
    private final ObjectCheck[] objectChecks;
    private final Meanings meanings;
    private final Map<Path, FileResult> files = new ConcurrentHashMap<>();
    private final Map<ObjectMeaning, ObjectResult> objects;
    private final Map<Object, Object> shared = new ConcurrentHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final InternalErrorGuard failures = new InternalErrorGuard();

    /** Unless {@code firstFiles} is empty, a run with much to do elsewhere checks only those, and leaves the rest to the next. */
    CheckRun(List<Check> checks, Meanings meanings, @Nullable CheckRun previous, Set<Path> firstFiles) {
        this.firstFiles = firstFiles;
        this.checks = checks;
        List<ObjectCheck> ofObjects = new ArrayList<>();
        for (Check check : checks) {
            if (check instanceof ObjectCheck objectCheck) {
                ofObjects.add(objectCheck);
            }
        }
        this.objectChecks = ofObjects.toArray(new ObjectCheck[0]);
        this.meanings = meanings;
        this.objects = new ConcurrentHashMap<>(meanings.reported().size());
        if (checks.isEmpty()) {
            complete = true;
            return;
        }
        // A failed check left its results incomplete, so nothing of that run is kept.
        CheckRun earlier = previous != null && previous.failures().isEmpty() ? previous : null;
        List<ObjectMeaning> dueObjects = keepObjects(earlier);
        List<CheckedFile> dueFiles = keepFiles(earlier);
        long elsewhere = firstFiles.isEmpty()
                ? 0
                : dueObjects.stream().filter(object -> !comesFirst(object)).count()
                        + dueFiles.stream()
                                .filter(file -> !comesFirst(file.file().path()))
                                .count();
        complete = elsewhere < WORTH_PUTTING_OFF;
        run(dueObjects, dueFiles);
        shared.clear();
        if (!complete) {
            findings.removeIf(finding -> !firstFiles.contains(finding.place().file()));
        }
    }

    /** The checks of the workspace are few and long, so the many short jobs of the files come last and fill the other cores. */
    private void run(List<ObjectMeaning> dueObjects, List<CheckedFile> dueFiles) {
        List<Runnable> jobs = new ArrayList<>();
        for (ObjectMeaning object : dueObjects) {
            if (complete || comesFirst(object)) {
                jobs.add(() -> checkObject(object));
            }
        }
        Meanings inSight = complete
                ? meanings
                : meanings.reportingOnly(
                        meanings.reported().stream().filter(this::comesFirst).toList());
        List<List<Finding>> ofWorkspace = new ArrayList<>();
        for (Check check : checks) {
            if (check instanceof WorkspaceCheck workspaceCheck) {
                List<Finding> found = new ArrayList<>();
                ofWorkspace.add(found);
                jobs.add(() -> failures.guard(check, () -> workspaceCheck.check(inSight, found::add)));
            }
        }
        for (CheckedFile file : dueFiles) {
            if (complete || comesFirst(file.file().path())) {
                jobs.add(() -> checkFile(file));
            }
        }
        ParallelJobs.runAll(jobs, done -> {});
        for (FileResult result : files.values()) {
            findings.addAll(result.findings);
        }
        for (ObjectResult result : objects.values()) {
            findings.addAll(result.findings);
        }
        findings.addAll(meanings.catalog().findings());
        ofWorkspace.forEach(findings::addAll);
        findings.addAll(failures.findings(meanings.workspace()));
    }

    private boolean comesFirst(Path file) {
        return firstFiles.contains(file);
    }

    private boolean comesFirst(ObjectMeaning object) {
        for (Block block : object.object().blocks()) {
            if (comesFirst(block.head().file())) {
                return true;
            }
        }
        return false;
    }

    boolean isComplete() {
        return complete;
    }

    /** Takes over the results of unchanged files, and gives the others. */
    private List<CheckedFile> keepFiles(@Nullable CheckRun earlier) {
        List<CheckedFile> due = new ArrayList<>();
        for (Mod mod : meanings.workspace().mods()) {
            for (RawFile file : mod.files()) {
                FileResult known = earlier == null ? null : earlier.files.get(file.path());
                if (known != null
                        && known.file.tree().equals(file.tree())
                        && known.file.content().equals(file.content())
                        && known.file.reported() == file.reported()
                        && known.file.relativePath().equals(file.relativePath())) {
                    files.put(file.path(), known);
                } else if (file.reported()) {
                    due.add(new CheckedFile(
                            file,
                            meanings.catalog().outline(file.path()),
                            mod,
                            meanings.workspace().version()));
                }
            }
        }
        return due;
    }

    /** Takes over the results that still hold, and gives the objects that have none. */
    private List<ObjectMeaning> keepObjects(@Nullable CheckRun earlier) {
        List<ObjectMeaning> due = new ArrayList<>();
        CheckContext now = new CheckContext(meanings, shared);
        for (ObjectMeaning object : meanings.reported()) {
            ObjectResult known = earlier == null ? null : earlier.objects.get(object);
            if (known != null && known.dependencies.stillHold(now)) {
                objects.put(object, known);
            } else {
                due.add(object);
            }
        }
        return due;
    }

    private void checkFile(CheckedFile checked) {
        RawFile file = checked.file();
        List<Finding> found = new ArrayList<>();
        for (Check check : checks) {
            if (check instanceof FileCheck fileCheck
                    && (!file.isSettings() || fileCheck.checksSettings())
                    && (file.content().whyUnreadable() == null || fileCheck.checksUnreadableFiles())) {
                failures.guard(check, () -> fileCheck.check(checked, found::add));
            }
        }
        files.put(file.path(), new FileResult(file, List.copyOf(found)));
    }

    private void checkObject(ObjectMeaning object) {
        CheckContext context = new CheckContext(meanings, shared);
        List<Finding> found = new ArrayList<>(object.assembly().findings());
        failures.guard(object, () -> {
            found.addAll(object.findings());
            // Done here, on all cores, rather than later by the one check that wants it.
            object.referencesBeyond(meanings.catalog().index());
        });
        Consumer<Finding> report = found::add;
        boolean plainCopy = failures.guard("ObjectMeaning", object::isPlainCopy, () -> false);
        for (ObjectCheck check : objectChecks) {
            // The guard is spelt out, since a lambda for each check of each object would cost more than most checks do.
            try {
                if (check.appliesTo(object.object()) && !(plainCopy && check.readsCopiedTokens())) {
                    check.check(object, context, report);
                }
            } catch (RuntimeException | StackOverflowError | AssertionError failure) {
                failures.record(check, failure);
            }
        }
        List<Finding> kept = found.isEmpty()
                ? found
                : failures.guard(
                        "FollowOnProblemFilter", () -> FollowOnProblemFilter.without(found, object), () -> found);
        objects.put(object, new ObjectResult(List.copyOf(kept), context.dependencies()));
    }

    List<Finding> findings() {
        return findings;
    }

    List<Throwable> failures() {
        return failures.thrown();
    }
}
