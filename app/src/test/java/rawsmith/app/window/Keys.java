package rawsmith.app.window;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** Keys that reach a window within the present turn of the JavaFX thread, which the robot's never do. */
public final class Keys {
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    private Keys() {}

    /** A line end stands for Enter. */
    public static void type(Stage stage, String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            press(stage, letter == '\n' ? KeyCode.ENTER : KeyCode.A, false);
            if (letter != '\n') {
                TypedAheadKeys.send(
                        new KeyEvent(
                                KeyEvent.KEY_TYPED,
                                String.valueOf(letter),
                                "",
                                KeyCode.UNDEFINED,
                                false,
                                false,
                                false,
                                false),
                        stage.getScene());
            }
        }
    }

    public static void press(Stage stage, KeyCode key, boolean shortcut) {
        TypedAheadKeys.send(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, shortcut && !MAC, false, shortcut && MAC),
                stage.getScene());
    }
}
