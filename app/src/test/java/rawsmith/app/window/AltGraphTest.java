package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.EventType;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class AltGraphTest {
    private final AltGraph altGraph = new AltGraph();

    private boolean withCtrlAlt(EventType<KeyEvent> type, KeyCode code) {
        KeyEvent event = new KeyEvent(type, "", "", code, false, true, true, false);
        altGraph.follow(event);
        return altGraph.looksLikeShortcut(event);
    }

    @Test
    void aLetterIsNoShortcutWhileAltGrIsHeld() {
        withCtrlAlt(KeyEvent.KEY_PRESSED, KeyCode.ALT_GRAPH);
        assertThat(withCtrlAlt(KeyEvent.KEY_PRESSED, KeyCode.N)).isTrue();
        withCtrlAlt(KeyEvent.KEY_RELEASED, KeyCode.ALT_GRAPH);
        assertThat(withCtrlAlt(KeyEvent.KEY_PRESSED, KeyCode.N)).isFalse();
    }

    @Test
    void theLeftAltWorksAfterAReleaseWasMissed() {
        withCtrlAlt(KeyEvent.KEY_PRESSED, KeyCode.ALT_GRAPH);
        withCtrlAlt(KeyEvent.KEY_PRESSED, KeyCode.ALT);
        assertThat(withCtrlAlt(KeyEvent.KEY_PRESSED, KeyCode.S)).isFalse();
    }
}
