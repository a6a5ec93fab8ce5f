package rawsmith.app.features.tree;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import rawsmith.app.base.system.DesktopPrograms;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;

/** Opens images in the user's paint program, which is asked for the first time. */
final class PaintProgram {
    private static final String SETTING = "paint.program";
    private static final String SYSTEM = "system";
    private static final String CHOOSE = "Choose Program…";

    private final Workbench workbench;

    PaintProgram(Workbench workbench) {
        this.workbench = workbench;
    }

    void open(Path image) {
        String program = workbench.settings().get(SETTING, "");
        if (program.isEmpty()) {
            chooseAndOpen(image);
            return;
        }
        DesktopPrograms programs = DesktopPrograms.here();
        List<String> command =
                program.equals(SYSTEM) ? programs.open(image.toString()) : programs.openWith(program, image);
        Futures.detach(workbench.tasks().run("Starting the paint program", progress -> DesktopPrograms.start(command)));
    }

    void chooseAndOpen(Path image) {
        Futures.detach(workbench
                .dialogs()
                .ask(
                        "Which program do you paint with?",
                        "It must keep transparency. The system's own program for images may be only a viewer.",
                        CHOOSE,
                        "Use the System's")
                .thenAccept(answer -> answer.flatMap(choice -> choice.equals(CHOOSE) ? pick() : Optional.of(SYSTEM))
                        .ifPresent(program -> {
                            workbench.settings().put(SETTING, program);
                            open(image);
                        })));
    }

    private Optional<String> pick() {
        return workbench
                .dialogs()
                .files()
                .openFile("Choose Your Paint Program", null)
                .map(Path::toString);
    }
}
