package rawsmith.app.workbench.tasks;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;

/** Puts work off until the window has drawn what it has. */
public final class Frames {
    private Frames() {}

    /** Runs the action once the next frame has been laid out and handed to the drawing thread. */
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

    /** Runs the action once the next frame is on screen. The JavaFX thread waits for the drawing, so use it sparingly. */
    public static void afterPainted(Scene scene, Runnable action) {
        afterNext(scene, () -> {
            // One thread draws everything in order, so this returns when the frame before it is done.
            new Rectangle(1, 1).snapshot(null, null);
            action.run();
        });
    }
}
