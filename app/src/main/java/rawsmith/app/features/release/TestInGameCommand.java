package rawsmith.app.features.release;

import java.util.Objects;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.checks.analysis.ReleaseReview;
import rawsmith.parser.checks.release.ReleaseChecks;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.install.ModInstaller;
import rawsmith.parser.mods.install.ReplacedCopies;
import rawsmith.parser.mods.workspace.Mod;

/** Test in Game: installs the mod, offers to start the game, and follows its error log. */
final class TestInGameCommand {
    private static final String TOLD_OF_WORLDS = "testInGame.toldOfWorlds";

    private final Workbench workbench;
    private final ReleaseSteps steps;
    private final ErrorLogProblems log;
    private final GameStarter starter;
    private final Runnable afterInstall;

    TestInGameCommand(Workbench workbench, ReleaseSteps steps, ErrorLogProblems log, Runnable afterInstall) {
        this.workbench = workbench;
        this.steps = steps;
        this.log = log;
        this.starter = new GameStarter(workbench);
        this.afterInstall = afterInstall;
    }

    void run(Mod mod) {
        steps.saveAndCheck(mod, ReleaseChecks.Destination.GAME, "Install", this::tellOfWorlds);
    }

    private void tellOfWorlds(ReleaseReview review) {
        if (workbench.settings().get(TOLD_OF_WORLDS, false)) {
            install(review);
            return;
        }
        Futures.detach(workbench
                .dialogs()
                .ask(
                        "Existing worlds will get your edits too.",
                        "The game keeps one copy of each version of a mod, and all worlds made with that version read it. "
                                + "Test in Game refreshes that copy. To keep a world as it is, cancel and raise "
                                + "NUMERIC_VERSION in info.txt.\n\nWhatever is replaced is kept in "
                                + replacedCopies().folder() + ".\n\nYou will not be asked again.",
                        "Install")
                .thenAccept(answer -> answer.ifPresent(agreed -> {
                    workbench.settings().put(TOLD_OF_WORLDS, true);
                    install(review);
                })));
    }

    private void install(ReleaseReview review) {
        GameFolders game = Objects.requireNonNull(review.game());
        Futures.detach(workbench
                .tasks()
                .runToEnd("Installing the mod", progress -> ModInstaller.install(review.mod(), game, replacedCopies()))
                .thenCompose(delivery -> log.follow(game.errorLogs()).thenRun(() -> {
                    afterInstall.run();
                    Notice result =
                            ReleaseSteps.summary(delivery, "New lines of errorlog.txt will appear under Problems.");
                    steps.tell(starter.offeredIn(result, game.install()));
                })));
    }

    private static ReplacedCopies replacedCopies() {
        return new ReplacedCopies(UserFolders.data());
    }
}
