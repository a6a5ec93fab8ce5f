package rawsmith.parser.checks.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.Check;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.CheckedFile;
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

    private record ObjectResult(List<Finding> findings, List<CheckContext.Lookup> lookups) {}

    /** With fewer jobs than this outside the first files, checking those first would only delay the whole. */
    private static final int WORTH_PUTTING_OFF = 100;

    private final Set<Path> firstFiles;
    private final List<Runnable> laterJobs = new ArrayList<>();
    private boolean complete = true;
    private final List<Check> checks;
    private final ObjectCheck[] objectChecks;
    private final Meanings meanings;
    private final Map<Path, FileResult> files = new ConcurrentHashMap<>();
    private final Map<ObjectMeaning, ObjectResult> objects;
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
            return;
        }
        // A failed check left its results incomplete, so nothing of that run is kept.
        CheckRun earlier = previous != null && previous.failures().isEmpty() ? previous : null;
        List<Runnable> jobs = new ArrayList<>();
        planObjects(earlier, jobs);
        planFiles(earlier, jobs);
        complete = laterJobs.size() < WORTH_PUTTING_OFF;
        if (complete) {
            jobs.addAll(laterJobs);
        }
        laterJobs.clear();
        ParallelJobs.runAll(jobs, done -> {});
        gather();
        if (!complete) {
            findings.removeIf(finding -> !firstFiles.contains(finding.place().file()));
        }
    }

    private boolean comesFirst(Path file) {
        return firstFiles.isEmpty() || firstFiles.contains(file);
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

    private void planFiles(@Nullable CheckRun earlier, List<Runnable> jobs) {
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
                    (comesFirst(file.path()) ? jobs : laterJobs).add(() -> checkFile(mod, file));
                }
            }
        }
    }

    private void planObjects(@Nullable CheckRun earlier, List<Runnable> jobs) {
        Map<Object, Object> shared = new ConcurrentHashMap<>();
        CheckContext now = new CheckContext(meanings, shared);
        for (ObjectMeaning object : meanings.reported()) {
            ObjectResult known = earlier == null ? null : earlier.objects.get(object);
            if (known != null && stillHolds(known, now)) {
                objects.put(object, known);
            } else {
                (comesFirst(object) ? jobs : laterJobs)
                        .add(() -> checkObject(object, new CheckContext(meanings, shared)));
            }
        }
    }

    private static boolean stillHolds(ObjectResult result, CheckContext now) {
        for (int i = 0; i < result.lookups.size(); i++) {
            if (!result.lookups.get(i).stillHolds(now)) {
                return false;
            }
        }
        return true;
    }

    private void checkFile(Mod mod, RawFile file) {
        List<Finding> found = new ArrayList<>();
        CheckedFile checked = new CheckedFile(
                file,
                meanings.catalog().outline(file.path()),
                mod,
                meanings.workspace().version());
        for (Check check : checks) {
            if (check instanceof FileCheck fileCheck
                    && (!file.isSettings() || fileCheck.checksSettings())
                    && (file.content().whyUnreadable() == null || fileCheck.checksUnreadableFiles())) {
                failures.guard(check, () -> fileCheck.check(checked, found::add));
            }
        }
        files.put(file.path(), new FileResult(file, List.copyOf(found)));
    }

    private void checkObject(ObjectMeaning object, CheckContext context) {
        List<Finding> found = new ArrayList<>(object.assembly().findings());
        failures.guard(object, () -> {
            found.addAll(object.findings());
            // Done here, on all cores, rather than later by the one check that wants it.
            object.referencesBeyond(meanings.catalog().index());
        });
        Consumer<Finding> report = found::add;
        boolean plainCopy = failures.guard("ObjectMeaning", object::isPlainCopy, () -> false);
        for (ObjectCheck check : objectChecks) {
            failures.guard(check, () -> {
                if (check.appliesTo(object.object()) && !(plainCopy && check.readsCopiedTokens())) {
                    check.check(object, context, report);
                }
            });
        }
        List<Finding> kept = failures.guard(
                "FollowOnProblemFilter", () -> FollowOnProblemFilter.without(found, object), () -> found);
        objects.put(object, new ObjectResult(List.copyOf(kept), context.lookups()));
    }

    private void gather() {
        for (FileResult result : files.values()) {
            findings.addAll(result.findings);
        }
        for (ObjectResult result : objects.values()) {
            findings.addAll(result.findings);
        }
        findings.addAll(meanings.catalog().findings());
        List<List<Finding>> ofEachCheck = new ArrayList<>();
        List<Runnable> jobs = new ArrayList<>();
        for (Check check : checks) {
            if (check instanceof WorkspaceCheck workspaceCheck) {
                List<Finding> found = new ArrayList<>();
                ofEachCheck.add(found);
                jobs.add(() -> failures.guard(check, () -> workspaceCheck.check(meanings, found::add)));
            }
        }
        // The slowest are listed last, and should start first.
        Collections.reverse(jobs);
        ParallelJobs.runAll(jobs, done -> {});
        ofEachCheck.forEach(findings::addAll);
        findings.addAll(failures.findings(meanings.workspace()));
    }

    List<Finding> findings() {
        return findings;
    }

    List<Throwable> failures() {
        return failures.thrown();
    }
}
