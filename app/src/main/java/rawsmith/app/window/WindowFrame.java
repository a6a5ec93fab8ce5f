package rawsmith.app.window;

import javafx.application.Platform;
import javafx.scene.layout.BorderPane;
import javafx.stage.Window;
import rawsmith.app.base.system.Host;

/**
 * The root of the main window, which sees to it that the window appears at its size.
 *
 * <p>GTK makes every window 200 pixels square at first and reports that in an event. If JavaFX handles the event only
 * after showing the window, it goes back to that size as soon as the window manager adds its borders. The root is
 * measured between the making and the showing, which is the one chance to have the event handled in time.
 */
final class WindowFrame extends BorderPane {
    private static final boolean GTK = !Host.isWindows()
            && !Host.isMac()
            && System.getProperty("glass.platform", "gtk").equalsIgnoreCase("gtk");

    private boolean awaitsFirstEvents = GTK;

    /** The scene takes this size. If the events gave it one, no further event need come to set it right again. */
    @Override
    protected double computePrefWidth(double height) {
        handleFirstEvents();
        return getScene() != null && getScene().getWidth() > 0 ? getScene().getWidth() : super.computePrefWidth(height);
    }

    @Override
    protected double computePrefHeight(double width) {
        handleFirstEvents();
        return getScene() != null && getScene().getHeight() > 0
                ? getScene().getHeight()
                : super.computePrefHeight(width);
    }

    private void handleFirstEvents() {
        Window window = getScene() == null ? null : getScene().getWindow();
        if (awaitsFirstEvents && window != null && window.isShowing()) {
            awaitsFirstEvents = false;
            handleEventsKeepingBounds(window);
        }
    }

    private void handleEventsKeepingBounds(Window window) {
        double x = window.getX();
        double y = window.getY();
        double width = window.getWidth();
        double height = window.getHeight();
        if (Platform.canStartNestedEventLoop()) {
            Platform.runLater(() -> Platform.exitNestedEventLoop(this, null));
            Platform.enterNestedEventLoop(this);
        }
        window.setX(x);
        window.setY(y);
        window.setWidth(width);
        window.setHeight(height);
    }
}
