package rawsmith.app.editing.editor;

import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.EditorPlugin;

/** The line numbers in the gutter. */
public final class LineNumbers implements EditorPlugin {
    private static final int FEWEST_DIGITS = 3;

    @Override
    public void install(Editor editor) {
        CodeArea area = editor.area();
        IntegerProperty digits = new SimpleIntegerProperty(digits(area));
        editor.own(editor.document().onChange(change -> digits.set(digits(area))));
        editor.addGutter(line -> {
            String number = Integer.toString(line + 1);
            Text text = new Text();
            text.getStyleClass().add("line-number");
            // The font is monospaced, so spaces align the numbers.
            text.textProperty()
                    .bind(Bindings.createStringBinding(
                            () -> " ".repeat(Math.max(0, digits.get() - number.length())) + number, digits));
            return text;
        });
    }

    private static int digits(CodeArea area) {
        return Math.max(
                FEWEST_DIGITS, Integer.toString(area.getParagraphs().size()).length());
    }
}
