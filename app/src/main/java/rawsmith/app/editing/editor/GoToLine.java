package rawsmith.app.editing.editor;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextInputDialog;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.editing.typing.LineEdit;
import rawsmith.parser.syntax.Span;

/** Asks for a line, or a line and column, and goes there. */
final class GoToLine {
    private static final Pattern PLACE = Pattern.compile("\\s*(\\d{1,9})(?:\\s*[:,]\\s*(\\d{1,9}))?\\s*");

    private GoToLine() {}

    static void ask(Editor editor, Dialogs dialogs) {
        TextInputDialog dialog = new TextInputDialog();
        dialog.setTitle("Go to Line");
        dialog.setHeaderText(null);
        dialog.setGraphic(null);
        dialog.setContentText("Line (1 to " + editor.area().lineCount() + "), or line:column");
        dialogs.adopt(dialog);
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(dialog.getEditor().textProperty().map(text -> !PLACE.matcher(text)
                        .matches()));
        dialog.setOnHidden(event -> {
            Matcher place = PLACE.matcher(Objects.requireNonNullElse(dialog.getResult(), ""));
            if (place.matches()) {
                int column = place.group(2) == null ? 1 : Integer.parseInt(place.group(2));
                editor.reveal(Span.at(offset(editor.document().text(), Integer.parseInt(place.group(1)), column)));
            }
        });
        dialog.show();
    }

    /** A place beyond the text counts as the nearest within it. */
    private static int offset(String text, int line, int column) {
        Span found = LineEdit.linesOf(text, Span.at(0));
        for (int at = 1; at < line && found.end() < text.length(); at++) {
            found = LineEdit.linesOf(text, Span.at(found.end() + 1));
        }
        return found.start() + Math.max(0, Math.min(column - 1, found.length()));
    }
}
