package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.checks.analysis.ReleaseReview;
import rawsmith.parser.checks.release.ReleaseChecks;
import rawsmith.parser.mods.install.CopyResult;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/** What {@code install} and {@code pack} share: the one mod that they are given, checking it, and their report. */
final class ModRequest {
    static final String EXIT_STATUS =
            "Exit status: 0 done, 1 the mod has errors and nothing was written, 2 could not do it.";
    private static final int MOST_NAMED = 8;

    private final Workspace workspace;
    private final ReleaseReview review;
    private final boolean forced;
    private final Terminal terminal;

    ModRequest(GivenArguments arguments, ReleaseChecks.Destination destination, Terminal terminal)
            throws CommandException, IOException {
        Path path = arguments.path("MOD");
        Workspace asked = WorkspaceOptions.load(arguments, List.of(path));
        Mod found = onlyMod(asked, path);
        // A file stands for its mod, all of which is copied and so must be checked.
        boolean isPart = found.info() != null && !found.files().stream().allMatch(RawFile::reported);
        workspace = isPart ? WorkspaceOptions.load(arguments, List.of(found.root())) : asked;
        Mod mod = onlyMod(workspace, path);
        review = ReleaseReview.of(Analysis.of(workspace), mod, destination);
        forced = arguments.has("--force");
        this.terminal = terminal;
    }

    static void declare(CommandSyntax syntax) {
        syntax.parameter("MOD", "The mod's folder or zip.");
        WorkspaceOptions.declareGame(syntax);
        syntax.flag("--force", "Go on even if the mod has errors.");
    }

    private static Mod onlyMod(Workspace workspace, Path path) throws CommandException {
        List<Mod> mods = workspace.mods().stream().filter(mod -> !mod.game()).toList();
        if (mods.size() != 1) {
            throw new CommandException(path + " holds " + mods.size() + " mods; name the folder of one");
        }
        return mods.get(0);
    }

    ShippedMod mod() {
        return review.mod();
    }

    GameFolders game() throws CommandException {
        GameFolders game = review.game();
        if (game == null) {
            throw new CommandException("no install of version 50 or later was found; give --game the game's folder, "
                    + "the one that holds data/vanilla");
        }
        return game;
    }

    /** Prints what is wrong, and returns whether to go on. */
    boolean passes() throws IOException {
        List<Problem> shown = new ArrayList<>(forced ? List.of() : review.rawErrors());
        shown.addAll(review.problems());
        if (terminal.isScreen() && !shown.isEmpty()) {
            new GroupedReport(workspace, terminal).print(new CheckResult(workspace.reportedFileCount(), shown), false);
        } else {
            for (Problem problem : shown) {
                TextReport.print(problem, terminal);
            }
        }
        if (review.errors().isEmpty()) {
            return true;
        }
        terminal.flush();
        terminal.complain(mod().identity().id() + " has errors"
                + (forced
                        ? "; going on, as --force was given"
                        : ", so nothing was written; mend the mod, or add --force"));
        return forced;
    }

    void report(CopyResult delivery) throws IOException {
        for (String line : delivery.done()) {
            terminal.line(line);
        }
        List<String> leftOut = mod().leftOut();
        if (!leftOut.isEmpty()) {
            int more = leftOut.size() - MOST_NAMED;
            terminal.line("Left out of every copy: "
                    + String.join(", ", leftOut.subList(0, Math.min(MOST_NAMED, leftOut.size())))
                    + (more > 0 ? " and " + more + " more" : ""));
        }
        for (Path kept : delivery.kept()) {
            terminal.line("What was replaced is kept in " + kept);
        }
        for (String caution : delivery.cautions()) {
            terminal.line("warning: " + caution);
        }
    }
}
