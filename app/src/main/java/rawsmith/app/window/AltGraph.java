package rawsmith.app.window;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Windows reports AltGr as Ctrl with Alt, so typing a Czech brace or a Polish letter looks like a shortcut. */
final class AltGraph {
    private boolean down;

    void follow(KeyEvent event) {
        if (event.getCode() == KeyCode.ALT_GRAPH) {
            down = event.getEventType() == KeyEvent.KEY_PRESSED;
        } else if (event.getCode() == KeyCode.ALT || !event.isAltDown()) {
            // The key may have been released while another window had the focus.
            down = false;
        }
    }

    boolean looksLikeShortcut(KeyEvent event) {
        return down && event.isControlDown() && event.isAltDown();
    }
}
