package rawsmith.app.editing.editor;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.fxmisc.richtext.CaretNode;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.EditorPlugin;

/** Lets the caret blink for a while after it moved and then rest, so that an idle window draws nothing. */
public final class CaretBlink implements EditorPlugin {
    private static final Duration RATE = Duration.millis(530);
    private static final Duration WHILE = Duration.seconds(6);

    @Override
    public void install(Editor editor) {
        CodeArea area = editor.area();
        CaretNode caret = area.getCaretSelectionBind().getUnderlyingCaret();
        PauseTransition rest = new PauseTransition(WHILE);
        rest.setOnFinished(event -> caret.setBlinkRate(Duration.ZERO));
        Runnable wake = () -> {
            caret.setBlinkRate(RATE);
            rest.playFromStart();
        };
        editor.own(area.caretPositionProperty().subscribe((before, now) -> wake.run()));
        editor.own(area.focusedProperty().subscribe(focused -> wake.run()));
        editor.own(rest::stop);
    }
}
