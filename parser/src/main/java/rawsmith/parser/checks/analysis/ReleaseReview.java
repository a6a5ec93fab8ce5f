package rawsmith.parser.checks.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.release.ReleaseChecks;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.Catalog;

/**
 * What is wrong with a mod that is about to be installed or packed.
 *
 * @param game null if no install is known
 * @param rawErrors the errors in the raws that players will get
 * @param problems those that only this destination brings to light, of any severity
 */
public record ReleaseReview(
        ShippedMod mod, @Nullable GameFolders game, List<Problem> rawErrors, List<Problem> problems) {

    /** Reads the disk. Fails, with a message for the user, if the game could not take this as a mod. */
    public static ReleaseReview of(Analysis analysis, Mod mod, ReleaseChecks.Destination destination)
            throws IOException {
        ShippedMod shipped = ShippedMod.of(mod);
        Analysis complete = analysis.completed();
        GameFolders game = GameFolders.beneath(analysis.workspace());
        Set<Path> files = new HashSet<>(shipped.files().values());
        List<Problem> errors = complete.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR && files.contains(problem.file()))
                .toList();
        Catalog catalog = complete.seenFrom(shipped.info().path()).catalog();
        return new ReleaseReview(
                shipped, game, errors, complete.problemsOf(ReleaseChecks.of(shipped, catalog, destination, game)));
    }

    /** All that should stop the mod. */
    public List<Problem> errors() {
        return Stream.concat(problems.stream(), rawErrors.stream())
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
    }
}
