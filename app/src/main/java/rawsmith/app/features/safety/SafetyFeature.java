package rawsmith.app.features.safety;

import java.nio.file.Path;
import java.util.Objects;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Document;

/** Keeps work safe: recovery, local history, changes on disk and encodings. */
public final class SafetyFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        reportBugs(workbench);
        workbench.settings().onWarning(message -> workbench.notices().show(Notice.warning(message)));
        DiskThread background = new DiskThread("safety");
        workbench.onClose(background::close);

        Path journals = UserFolders.state().resolve("journal");
        JournalKeeper journalling = new JournalKeeper(workbench, journals);
        new Recovery(workbench, journalling, background, UserFolders.data().resolve("recovered")).offer(journals);

        DiskChanges changes = new DiskChanges(workbench, background, new ConflictDialog(workbench.dialogs()));
        // The history comes first, so that the last look at the disk is as close to the write as can be.
        keepHistory(workbench, new LocalHistory(UserFolders.data().resolve("history")), background);
        workbench.documents().addSaveHook(changes);
        workbench.project().watchDisk(changes::checkDisk);

        new FormatStatus(workbench).install();
        new ZippedMods(workbench).install(background);
    }

    private static void reportBugs(Workbench workbench) {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, bug) -> workbench.notices().bug("Something in Rawsmith", bug));
        workbench.onClose(() -> Thread.setDefaultUncaughtExceptionHandler(before));
    }

    private static void keepHistory(Workbench workbench, LocalHistory history, DiskThread background) {
        workbench.documents().addSaveHook(new HistoryKeeper(history, background));
        Runnable show = () -> {
            Document document = workbench.documents().active().getValue();
            if (document != null) {
                HistoryDialog.open(workbench, history, document);
            }
        };
        workbench
                .commands()
                .add(Command.of("file.history", MenuGroup.FILE_TOOLS, "Local History…", show)
                        .enabledWhen(workbench
                                .documents()
                                .active()
                                .map(Objects::nonNull)
                                .orElse(false)));
    }
}
