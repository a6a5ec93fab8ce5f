package rawsmith.app.editing.editor;

import static java.util.Objects.requireNonNull;

import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;

/** The commands for two editors side by side. */
public final class SideBySide {
    private SideBySide() {}

    public static void install(Workbench workbench, OpenDocuments documents, EditorTabs editors) {
        Commands commands = workbench.commands();
        EditorSides sides = editors.sides();
        commands.add(Command.of("view.side.move", MenuGroup.VIEW_SIDES, "Move Tab to the Other Side", () -> {
                    if (documents.all().size() < 2) {
                        workbench.notices().show(Notice.info("Open a second file to see two side by side."));
                    } else {
                        sides.moveToOtherSide(requireNonNull(documents.active().getValue()));
                        editors.focus();
                    }
                })
                .shortcut("Shortcut+Back Slash", "Shift+F6")
                .enabledWhen(editors.active().map(editor -> true).orElse(false)));
        commands.add(
                Command.of("view.side.other", MenuGroup.VIEW_SIDES, "Go to the Other Side", () -> sides.onOtherSide()
                                .ifPresent(documents::activate))
                        .shortcut("F6")
                        .enabledWhen(sides.split()));
        commands.add(Command.of("view.side.join", MenuGroup.VIEW_SIDES, "Back to One Editor", () -> {
                    sides.join();
                    editors.focus();
                })
                .enabledWhen(sides.split()));
    }
}
