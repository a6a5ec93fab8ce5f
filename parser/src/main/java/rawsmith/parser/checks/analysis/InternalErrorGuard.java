package rawsmith.parser.checks.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Span;

/** Keeps a bug in one check from stopping the others, and turns it into one problem however often it strikes. */
final class InternalErrorGuard {
    private final Map<String, Throwable> byCheck = new TreeMap<>();

    /** A failure is named after the class of {@code check}, or by it if it is a string. */
    void guard(Object check, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | StackOverflowError | AssertionError failure) {
            record(check, failure);
        }
    }

    /** The result of some work, or the fallback if it fails. The name says what the work is. */
    <T> T guard(String name, Supplier<T> work, Supplier<T> fallback) {
        List<T> result = new ArrayList<>(1);
        guard(name, () -> result.add(work.get()));
        return result.isEmpty() ? fallback.get() : result.get(0);
    }

    synchronized void record(Object check, Throwable failure) {
        byCheck.putIfAbsent(
                check instanceof String name ? name : check.getClass().getSimpleName(), failure);
    }

    synchronized List<Throwable> thrown() {
        return List.copyOf(byCheck.values());
    }

    /** One finding for each check that failed, at the start of the first reported file. */
    synchronized List<Finding> findings(Workspace workspace) {
        List<Finding> findings = new ArrayList<>();
        for (Map.Entry<String, Throwable> failure : byCheck.entrySet()) {
            workspace.mods().stream()
                    .flatMap(mod -> mod.files().stream())
                    .filter(RawFile::reported)
                    .findFirst()
                    .ifPresent(
                            file -> findings.add(
                                    Finding.warning(
                                            new Place.Offsets(file.path(), Span.at(0)),
                                            Codes.INTERNAL_ERROR,
                                            "Rawsmith's " + failure.getKey() + " failed (" + failure.getValue()
                                                    + "), so some problems may be missing. This is not a mistake in your files; please report it.")));
        }
        return findings;
    }
}
