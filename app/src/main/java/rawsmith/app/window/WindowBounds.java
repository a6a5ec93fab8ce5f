package rawsmith.app.window;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.Subscription;
import rawsmith.app.base.store.Settings;

/** Gives the window the size and place that it had last time, as far as they fit today's screens. */
final class WindowBounds {
    private static final double LEAST_WIDTH = 640;
    private static final double LEAST_HEIGHT = 420;
    private static final Duration SETTLING = Duration.seconds(5);

    private WindowBounds() {}

    static void restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.max(LEAST_WIDTH, settings.get("window.width", Math.min(1440, screen.getWidth())));
        double height = Math.max(LEAST_HEIGHT, settings.get("window.height", Math.min(900, screen.getHeight())));
        double x = settings.get("window.x", screen.getMinX() + (screen.getWidth() - width) / 2);
        double y = settings.get("window.y", screen.getMinY() + (screen.getHeight() - height) / 2);
        Rectangle2D room = Screen.getScreensForRectangle(x, y, width, height).stream()
                .map(Screen::getVisualBounds)
                .findFirst()
                .orElse(screen);
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        resize(stage, Math.min(width, room.getWidth()), Math.min(height, room.getHeight()));
        stage.setX(Math.max(room.getMinX(), Math.min(x, room.getMaxX() - stage.getWidth())));
        stage.setY(Math.max(room.getMinY(), Math.min(y, room.getMaxY() - stage.getHeight())));
        stage.setMaximized(settings.get("window.maximized", false));
    }

    /** Mends the size if it falls back to the least in spite of {@link WindowFrame}, as it can with a slow X server. */
    private static void resize(Stage stage, double width, double height) {
        Runnable apply = () -> {
            stage.setWidth(width);
            stage.setHeight(height);
        };
        apply.run();
        Runnable mend = () -> Platform.runLater(() -> {
            if (stage.getWidth() <= LEAST_WIDTH && stage.getHeight() <= LEAST_HEIGHT) {
                apply.run();
            }
        });
        Subscription watch = stage.widthProperty()
                .subscribe(any -> mend.run())
                .and(stage.heightProperty().subscribe(any -> mend.run()));
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(event -> watch.unsubscribe());
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> settling.play());
    }

    static void remember(Stage stage, Settings settings) {
        settings.put("window.maximized", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isIconified()) {
            settings.put("window.x", stage.getX());
            settings.put("window.y", stage.getY());
            settings.put("window.width", stage.getWidth());
            settings.put("window.height", stage.getHeight());
        }
    }
}
