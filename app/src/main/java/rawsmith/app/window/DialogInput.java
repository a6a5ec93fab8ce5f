package rawsmith.app.window;

import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/**
 * Gives a dialog with a text field every key from the moment it is shown. The desktop takes a while to move the focus,
 * and JavaFX throws away what reaches a blocked window meanwhile. So the window is blocked here instead: its keys are
 * sent on to the dialog, and it ignores the mouse and its close button.
 */
final class DialogInput implements EventHandler<Event> {
    private final Scene dialogScene;
    private boolean keyPressed;

    private DialogInput(Scene dialogScene) {
        this.dialogScene = dialogScene;
    }

    static void route(Stage owner, Dialog<?> dialog) {
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWING, showing -> {
            if (dialog.getDialogPane().lookup(".text-field") != null) {
                dialog.initModality(Modality.NONE);
                DialogInput input = new DialogInput(dialog.getDialogPane().getScene());
                input.dialogScene.getWindow().showingProperty().subscribe((before, shown) -> {
                    if (shown) {
                        owner.addEventFilter(Event.ANY, input);
                    } else {
                        owner.removeEventFilter(Event.ANY, input);
                    }
                });
            }
        });
    }

    @Override
    public void handle(Event event) {
        if (event instanceof KeyEvent key) {
            // The shortcut that opened the dialog is still followed by its own letter and release.
            keyPressed |= key.getEventType() == KeyEvent.KEY_PRESSED;
            if (keyPressed) {
                TypedAheadKeys.send(key, dialogScene);
            }
            event.consume();
        } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED
                || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST) {
            event.consume();
            dialogScene.getWindow().requestFocus();
        } else if (event instanceof InputEvent && !isMouseLeaving(event)) {
            event.consume();
        }
    }

    private static boolean isMouseLeaving(Event event) {
        return event.getEventType() == MouseEvent.MOUSE_EXITED_TARGET
                || event.getEventType() == MouseEvent.MOUSE_EXITED;
    }
}
