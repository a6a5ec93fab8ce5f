package rawsmith.app.window;

import java.util.ArrayList;
import java.util.List;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/**
 * The text can be edited before most commands are installed. A shortcut pressed in that moment would do nothing, and
 * the keys meant for its dialog would go into the file. So it waits, with all that follows it, until they are there.
 */
final class TypedAheadKeys {
    private final Stage stage;
    private final List<KeyEvent> waiting = new ArrayList<>();
    private boolean released;

    TypedAheadKeys(Stage stage) {
        this.stage = stage;
        stage.addEventFilter(KeyEvent.ANY, event -> {
            if (!waiting.isEmpty()) {
                hold(event);
            }
        });
        // Only a key that neither the text nor any command took gets here.
        stage.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!released && mayBeAShortcut(event)) {
                hold(event);
            }
        });
    }

    /** Sends on what was held, in order. Nothing is held afterwards. */
    void release() {
        released = true;
        List<KeyEvent> keys = List.copyOf(waiting);
        waiting.clear();
        keys.forEach(key -> send(key, stage.getScene()));
    }

    /** Delivers a key as if it had been pressed in this scene. */
    static void send(KeyEvent key, Scene scene) {
        Event.fireEvent(scene.getFocusOwner() != null ? scene.getFocusOwner() : scene, key);
    }

    private void hold(KeyEvent event) {
        waiting.add(event.copyFor(stage, stage));
        event.consume();
    }

    private static boolean mayBeAShortcut(KeyEvent event) {
        KeyCode key = event.getCode();
        return key.isFunctionKey()
                || ((event.isShortcutDown() || event.isAltDown()) && !key.isModifierKey() && key != KeyCode.ALT_GRAPH);
    }
}
