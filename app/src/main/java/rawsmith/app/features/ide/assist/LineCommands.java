package rawsmith.app.features.ide.assist;

import java.util.List;
import java.util.function.BiFunction;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.editing.typing.LineEdit;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.syntax.Span;

/** Edit > Lines: duplicate, move, delete, join and sort. */
public final class LineCommands {
    private final Ide ide;

    private LineCommands(Ide ide) {
        this.ide = ide;
    }

    public static void install(Ide ide) {
        LineCommands lines = new LineCommands(ide);
        lines.add("lines.duplicate", "Duplicate Lines", LineEdit::duplicate, "Shortcut+Shift+D", "Shift+Alt+Down");
        lines.add("lines.moveUp", "Move Lines Up", LineEdit::moveUp, "Alt+Up");
        lines.add("lines.moveDown", "Move Lines Down", LineEdit::moveDown, "Alt+Down");
        lines.add("lines.delete", "Delete Lines", LineEdit::delete, "Shortcut+Shift+K");
        lines.add("lines.join", "Join Lines", LineEdit::join, "Shortcut+Shift+J");
        ide.addEditingCommand("lines.sort", MenuGroup.EDIT_LINES, "Sort Lines", lines::sort, "F9");
    }

    private void add(String id, String label, BiFunction<String, Span, LineEdit> command, String... keys) {
        ide.addEditingCommand(id, MenuGroup.EDIT_LINES, label, editor -> run(editor, command), keys);
    }

    private void sort(Editor editor) {
        if (editor.area().getSelectedText().strip().indexOf('\n') < 0) {
            ide.tell("Select the lines to sort first.");
        } else {
            run(editor, LineEdit::sort);
        }
    }

    private void run(Editor editor, BiFunction<String, Span, LineEdit> command) {
        CodeArea area = editor.area();
        boolean backwards = area.getCaretPosition() < area.getAnchor();
        LineEdit edit = command.apply(
                editor.document().text(),
                new Span(area.getSelection().getStart(), area.getSelection().getEnd()));
        if (edit.edits().isEmpty()) {
            return;
        }
        Futures.detach(ide.workbench()
                .documents()
                .apply(List.of(new FileEdit(editor.document().path(), edit.edits())))
                .thenAccept(applied -> {
                    if (applied) {
                        Span span = edit.selection();
                        area.selectRange(backwards ? span.end() : span.start(), backwards ? span.start() : span.end());
                        area.requestFocus();
                        area.requestFollowCaret();
                    }
                }));
    }
}
