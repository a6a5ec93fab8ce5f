package rawsmith.app.features.release;

import javafx.beans.value.ObservableValue;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

/** Test in Game and Publish, with the game's error log and the warning of a stale copy. */
public final class ReleaseFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        ErrorLogProblems log = new ErrorLogProblems(workbench);
        log.install();
        InstalledCopyWarning staleCopies = new InstalledCopyWarning(workbench);
        ReleaseSteps steps = new ReleaseSteps(workbench);
        ObservableValue<Boolean> loaded =
                workbench.analyses().latest().map(any -> true).orElse(false);
        TestInGameCommand test = new TestInGameCommand(workbench, steps, log, staleCopies::compareAgain);
        workbench
                .commands()
                .add(Command.of("mod.testInGame", MenuGroup.MOD_RELEASE, "Test in Game", () -> steps.chosenMod()
                                .ifPresent(test::run))
                        .shortcut("F5")
                        .enabledWhen(loaded));
        PublishCommand publish = new PublishCommand(workbench, steps);
        workbench
                .commands()
                .add(Command.of("mod.publish", MenuGroup.MOD_RELEASE, "Publish…", () -> steps.chosenMod()
                                .ifPresent(publish::run))
                        .enabledWhen(loaded));
        staleCopies.install(test::run);
    }
}
