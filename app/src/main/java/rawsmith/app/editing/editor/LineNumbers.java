package rawsmith.app.editing.editor;

import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.text.Text;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.EditorPlugin;
import rawsmith.app.workbench.text.FoldingArea;

/** The line numbers in the gutter. */
public final class LineNumbers implements EditorPlugin {
    private static final int FEWEST_DIGITS = 3;

    @Override
    public void install(Editor editor) {
        FoldingArea area = editor.area();
        IntegerProperty digits = new SimpleIntegerProperty(digits(area));
        editor.own(editor.document().onChange(change -> digits.set(digits(area))));
        editor.addGutter(row -> {
            int number = area.lineOf(row) + 1;
            Text text = new NumberText();
            text.getStyleClass().add("line-number");
            text.textProperty().bind(Bindings.createStringBinding(() -> padded(number, digits.get()), digits));
            return text;
        });
    }

    /** The theme has rules for the type {@code Text} that take long to rule out, and they go by the exact class. */
    private static final class NumberText extends Text {}

    /** The font is monospaced, so spaces align the numbers. */
    static String padded(int number, int digits) {
        String written = Integer.toString(number);
        return " ".repeat(Math.max(0, digits - written.length())) + written;
    }

    static int digits(FoldingArea area) {
        return Math.max(FEWEST_DIGITS, Integer.toString(area.lineCount()).length());
    }
}
