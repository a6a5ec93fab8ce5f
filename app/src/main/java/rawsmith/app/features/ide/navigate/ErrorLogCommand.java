package rawsmith.app.features.ide.navigate;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.checks.errorlog.ErrorLog;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.source.io.TextFiles;

/** Turns the game's errorlog.txt into problems at the right lines. */
public final class ErrorLogCommand {
    private static final String SOURCE = "errorlog.txt";
    private static final int MOST_UNPLACED_SHOWN = 3;

    private ErrorLogCommand() {}

    public static void install(Ide ide) {
        Workbench workbench = ide.workbench();
        BooleanProperty listed = new SimpleBooleanProperty();
        workbench.commands().add(Command.of("file.errorLog", MenuGroup.FILE_TOOLS, "Open errorlog.txt…", () -> workbench
                .dialogs()
                .files()
                .openFile(
                        "Open the Game's errorlog.txt",
                        workbench.project().gameFolder().getValue(),
                        "*.txt")
                .ifPresent(
                        file -> workbench.analyses().whenFresh(analysis -> read(workbench, file, analysis, listed)))));
        workbench
                .commands()
                .add(Command.of("file.clearErrorLog", MenuGroup.FILE_TOOLS, "Clear the Log's Problems", () -> {
                            workbench.problems().set(SOURCE, List.of());
                            listed.set(false);
                        })
                        .enabledWhen(listed));
    }

    private static void read(Workbench workbench, Path file, Analysis analysis, BooleanProperty listed) {
        Futures.detach(workbench
                .tasks()
                .run(
                        "Reading the log",
                        progress -> ErrorLog.read(TextFiles.read(file).text(), analysis))
                .thenAccept(log -> {
                    workbench.problems().set(SOURCE, log.problems());
                    listed.set(!log.problems().isEmpty());
                    workbench.notices().show(summary(log));
                }));
    }

    private static Notice summary(ErrorLog log) {
        StringBuilder text = new StringBuilder(
                "The log has " + Counts.of(log.problems().size(), "problem") + " in the loaded files.");
        if (log.noise() > 0) {
            text.append(" Skipped: ").append(Counts.of(log.noise(), "line")).append(" from play.");
        }
        if (log.unplaced().isEmpty()) {
            return Notice.info(text.toString());
        }
        text.append(" No place was found for ")
                .append(Counts.of(log.unplaced().size(), "message"))
                .append(log.unplaced().size() > MOST_UNPLACED_SHOWN ? ", such as:" : ":");
        log.unplaced().stream().limit(MOST_UNPLACED_SHOWN).forEach(each -> text.append("\nLine ")
                .append(each.line())
                .append(": ")
                .append(Quote.shortened(each.message())));
        return Notice.warning(text.toString());
    }
}
