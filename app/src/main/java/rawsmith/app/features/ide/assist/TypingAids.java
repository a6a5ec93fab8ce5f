package rawsmith.app.features.ide.assist;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.typing.Brackets;
import rawsmith.parser.editing.typing.CommentToggle;
import rawsmith.parser.editing.typing.Indentation;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** Closes brackets, indents new lines, switches tokens off and on, and re-indents. */
public final class TypingAids {
    private TypingAids() {}

    public static void install(Ide ide) {
        ide.workbench().editors().addPlugin(editor -> {
            editor.area().addEventFilter(KeyEvent.KEY_TYPED, event -> typed(editor.area(), event));
            editor.area().addEventFilter(KeyEvent.KEY_PRESSED, event -> pressed(ide, editor, event));
        });
        ide.addToContextMenus(ide.addEditingCommand(
                "code.comment",
                MenuGroup.EDIT_CODE,
                "Toggle Comment",
                editor -> toggleComment(ide, editor),
                "Shortcut+Slash",
                "Shortcut+Divide"));
        ide.addEditingCommand(
                "code.reindent", MenuGroup.EDIT_CODE, "Re-indent", editor -> reindent(ide, editor), "Shortcut+Shift+I");
    }

    private static void typed(CodeArea area, KeyEvent event) {
        String typed = event.getCharacter();
        // AltGr, which many keyboards need for brackets, arrives as Ctrl with Alt.
        boolean isShortcut = event.isShortcutDown() && !event.isAltDown();
        if (!(typed.equals("[") || typed.equals("]"))
                || isShortcut
                || !area.isEditable()
                || area.getSelection().getLength() > 0) {
            return;
        }
        int caret = area.getCaretPosition();
        if (typed.equals("[") && Brackets.closes(line(area), area.getCaretColumn())) {
            area.insertText(caret, "[]");
        } else if (!typed.equals("]") || !Brackets.stepsOver(line(area), area.getCaretColumn())) {
            return;
        }
        area.moveTo(caret + 1);
        area.requestFollowCaret();
        event.consume();
    }

    private static void pressed(Ide ide, Editor editor, KeyEvent event) {
        CodeArea area = editor.area();
        if (event.isConsumed() || event.isAltDown() || event.isShortcutDown() || !area.isEditable()) {
            return;
        }
        int start = area.getSelection().getStart();
        if (event.getCode() == KeyCode.ENTER) {
            area.replaceSelection(Indentation.newLine(currentTree(ide, editor.document()), start));
        } else if (event.getCode() == KeyCode.BACK_SPACE
                && area.getSelection().getLength() == 0
                && Brackets.deletesPair(line(area), area.getCaretColumn())) {
            area.deleteText(start - 1, start + 1);
        } else {
            return;
        }
        area.requestFollowCaret();
        event.consume();
    }

    private static SyntaxTree currentTree(Ide ide, Document document) {
        Analysis latest = ide.workbench().analyses().latest().getValue();
        RawFile known = latest == null ? null : latest.workspace().file(document.path());
        return known == null
                ? SyntaxTree.parse(document.path(), document.text())
                : known.tree().reparse(document.text());
    }

    private static String line(CodeArea area) {
        return area.getParagraph(area.getCurrentParagraph()).getText();
    }

    private static void toggleComment(Ide ide, Editor editor) {
        CodeArea area = editor.area();
        List<TextEdit> edits = CommentToggle.of(
                editor.document().text(),
                new Span(area.getSelection().getStart(), area.getSelection().getEnd()));
        applyKeepingSelection(ide, editor, edits);
    }

    private static void reindent(Ide ide, Editor editor) {
        CodeArea area = editor.area();
        Span range = area.getSelection().getLength() == 0
                ? new Span(0, area.getLength())
                : new Span(area.getSelection().getStart(), area.getSelection().getEnd());
        ide.atCaret(
                editor,
                "Re-indenting",
                caret -> Indentation.reindent(caret.analysis(), caret.path(), range),
                edits -> applyKeepingSelection(ide, editor, edits));
    }

    private static void applyKeepingSelection(Ide ide, Editor editor, List<TextEdit> edits) {
        int anchor = shifted(editor.area().getAnchor(), edits);
        int caret = shifted(editor.area().getCaretPosition(), edits);
        if (!edits.isEmpty()) {
            Futures.detach(ide.workbench()
                    .documents()
                    .apply(List.of(new FileEdit(editor.document().path(), edits)))
                    .thenAccept(applied -> {
                        if (applied) {
                            editor.area().selectRange(anchor, caret);
                        }
                    }));
        }
    }

    private static int shifted(int offset, List<TextEdit> edits) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.span().start() < offset)
                        .mapToInt(edit -> edit.replacement().length()
                                - (Math.min(offset, edit.span().end())
                                        - edit.span().start()))
                        .sum();
    }
}
