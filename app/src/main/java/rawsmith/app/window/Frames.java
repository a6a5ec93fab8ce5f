package rawsmith.app.window;

import javafx.application.Platform;
import javafx.scene.Scene;

/** Puts work off until the window has drawn what it has. */
public final class Frames {
    private Frames() {}

    public static void afterNext(Scene scene, Runnable action) {
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(action);
            }
        });
        Platform.requestNextPulse();
    }
}
