package rawsmith.app.editing.editor;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Editor;

/** Undo, the clipboard, and moving between lines and tabs. */
public final class EditCommands {
    private EditCommands() {}

    public static void install(Workbench workbench, OpenDocuments documents, EditorTabs editors) {
        Commands commands = workbench.commands();
        ObservableValue<Boolean> open = editors.active().map(editor -> true).orElse(false);
        ObservableValue<Boolean> writable =
                editors.active().map(editor -> !editor.document().isReadOnly()).orElse(false);
        Function<Consumer<Editor>, Runnable> inEditor =
                action -> () -> action.accept(requireNonNull(editors.active().getValue()));

        commands.add(Command.of(
                        "edit.undo",
                        MenuGroup.EDIT_UNDO,
                        "Undo",
                        inEditor.apply(editor -> documents.undo(editor.document())))
                .shortcut("Shortcut+Z")
                .enabledWhen(writable));
        commands.add(Command.of(
                        "edit.redo",
                        MenuGroup.EDIT_UNDO,
                        "Redo",
                        inEditor.apply(editor -> documents.redo(editor.document())))
                .shortcut("Shortcut+Y", "Shortcut+Shift+Z")
                .enabledWhen(writable));

        List<Command> clipboard = List.of(
                clipboard(editors, "edit.cut", "Cut", CodeArea::cut, TextInputControl::cut)
                        .shortcut("Shortcut+X")
                        .enabledWhen(writable),
                clipboard(editors, "edit.copy", "Copy", CodeArea::copy, TextInputControl::copy)
                        .shortcut("Shortcut+C")
                        .enabledWhen(open),
                clipboard(editors, "edit.paste", "Paste", CodeArea::paste, TextInputControl::paste)
                        .shortcut("Shortcut+V")
                        .enabledWhen(writable),
                clipboard(editors, "edit.selectAll", "Select All", CodeArea::selectAll, TextInputControl::selectAll)
                        .shortcut("Shortcut+A")
                        .enabledWhen(open));
        clipboard.forEach(commands::add);
        editors.addPlugin(editor -> clipboard.forEach(editor::addToContextMenu));

        commands.add(Command.of(
                        "navigate.line",
                        MenuGroup.NAVIGATE_GO_TO,
                        "Go to Line…",
                        inEditor.apply(editor -> GoToLine.ask(editor, workbench.dialogs())))
                .shortcut("Shortcut+G")
                .enabledWhen(open));
        commands.add(Command.of("navigate.nextTab", MenuGroup.NAVIGATE_HISTORY, "Next Tab", () -> editors.step(1))
                .shortcut("Ctrl+Tab", "Ctrl+Page Down")
                .enabledWhen(open));
        commands.add(
                Command.of("navigate.previousTab", MenuGroup.NAVIGATE_HISTORY, "Previous Tab", () -> editors.step(-1))
                        .shortcut("Ctrl+Shift+Tab", "Ctrl+Page Up")
                        .enabledWhen(open));
        commands.add(Command.of("navigate.editor", MenuGroup.NAVIGATE_HISTORY, "Back to the Editor", editors::focus)
                .shortcut("Esc")
                .enabledWhen(open));
    }

    /** Acts on the text that has the focus, so a key pressed in another pane never changes the file unseen. */
    private static Command clipboard(
            EditorTabs editors,
            String id,
            String label,
            Consumer<CodeArea> inArea,
            Consumer<TextInputControl> inField) {
        return Command.of(id, MenuGroup.EDIT_CLIPBOARD, label, () -> {
            Node focused = editors.view().getScene().getFocusOwner();
            if (focused instanceof CodeArea area) {
                inArea.accept(area);
            } else if (focused instanceof TextInputControl field) {
                inField.accept(field);
            }
        });
    }
}
