package rawsmith.app.editing.editor;

import java.util.List;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Documents;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.EditorPlugin;
import rawsmith.parser.editing.typing.LineEdit;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/** Tab indents the selected lines instead of replacing them, and Shift+Tab takes one tab away. */
public final class BlockIndent implements EditorPlugin {
    private final Documents documents;

    public BlockIndent(Documents documents) {
        this.documents = documents;
    }

    @Override
    public void install(Editor editor) {
        CodeArea area = editor.area();
        Nodes.addInputMap(
                area,
                InputMap.sequence(
                        InputMap.consumeWhen(
                                EventPattern.keyPressed(KeyCode.TAB),
                                () -> area.isEditable()
                                        && area.getSelectedText().indexOf('\n') >= 0,
                                event -> shift(editor, true)),
                        InputMap.consumeWhen(
                                EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_DOWN),
                                area::isEditable,
                                event -> shift(editor, false))));
    }

    private void shift(Editor editor, boolean inwards) {
        IndexRange selection = editor.area().getSelection();
        List<TextEdit> edits =
                LineEdit.indent(editor.document().text(), new Span(selection.getStart(), selection.getEnd()), inwards);
        Futures.detach(documents.apply(List.of(new FileEdit(editor.document().path(), edits))));
    }
}
