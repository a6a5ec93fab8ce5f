package rawsmith.app.features.release;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.PathKeys;
import rawsmith.app.base.system.Host;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;

/** Starts the game, or the program that the user chose in its place. The game outlives the window. */
final class GameStarter {
    private final Workbench workbench;
    private @Nullable Process started;

    GameStarter(Workbench workbench) {
        this.workbench = workbench;
    }

    /** The notice with the buttons that start this install, unless the game that they last started still runs. */
    Notice offeredIn(Notice notice, Path install) {
        if (started != null && started.isAlive()) {
            return notice;
        }
        return notice.withAction("Start the Game", () -> start(install))
                .withAction("Choose Program…", () -> choose(install));
    }

    private void start(Path install) {
        String chosen = workbench.settings().get(setting(install), "");
        List<String> command = chosen.isEmpty() ? GameProgram.command(install, Host.isWindows()) : List.of(chosen);
        if (command.isEmpty()) {
            complain("The game's program was not found in " + install + ".", install);
            return;
        }
        Futures.detach(workbench
                .tasks()
                .run("Starting the game", progress -> new ProcessBuilder(command)
                        .directory(install.toFile())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start())
                .handle((process, failure) -> {
                    if (process == null) {
                        complain("The game did not start.", install);
                    } else {
                        watch(process, command.get(0), install);
                    }
                    return true;
                }));
    }

    private void watch(Process process, String program, Path install) {
        started = process;
        Futures.detach(process.onExit()
                .thenRunAsync(
                        () -> {
                            if (process.exitValue() != 0) {
                                complain(program + " ended with status " + process.exitValue() + ".", install);
                            }
                        },
                        Platform::runLater));
    }

    private void choose(Path install) {
        workbench
                .dialogs()
                .files()
                .openFile("Choose the Program That Starts the Game", install)
                .ifPresent(program -> {
                    workbench.settings().put(setting(install), program.toString());
                    start(install);
                });
    }

    private void complain(String text, Path install) {
        workbench.notices().show(Notice.warning(text).withAction("Choose Program…", () -> choose(install)));
    }

    private static String setting(Path install) {
        return "testInGame.program." + PathKeys.of(install);
    }
}
