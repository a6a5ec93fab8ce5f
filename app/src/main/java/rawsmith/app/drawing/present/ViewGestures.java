package rawsmith.app.drawing.present;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import rawsmith.render.scene.Zoom;

/** Zooming and panning. The primary button and the plain arrow keys are left for whoever uses the view. */
final class ViewGestures {
    /** A mouse wheel's notch; touchpads send much less at a time. */
    private static final double SCROLL_PER_STEP = 32;

    private static final double KEY_PAN = 48;

    private final SceneView view;
    private Point2D grabbed = Point2D.ZERO;
    private double scrolled;

    ViewGestures(SceneView view) {
        this.view = view;
    }

    void install() {
        view.setFocusTraversable(true);
        view.addEventHandler(ScrollEvent.SCROLL, this::scroll);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> grabbed = new Point2D(event.getX(), event.getY()));
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> view.setCursor(null));
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
    }

    private void scroll(ScrollEvent event) {
        scrolled += event.getDeltaY();
        if (Math.abs(scrolled) >= SCROLL_PER_STEP) {
            view.zoomTo(scrolled > 0 ? view.zoom().larger() : view.zoom().smaller(), event.getX(), event.getY());
            scrolled = 0;
        }
        view.pan(event.getDeltaX(), 0);
        event.consume();
    }

    private void drag(MouseEvent event) {
        if (event.getButton() == MouseButton.MIDDLE || event.getButton() == MouseButton.SECONDARY) {
            view.setCursor(Cursor.CLOSED_HAND);
            view.pan(event.getX() - grabbed.getX(), event.getY() - grabbed.getY());
            grabbed = new Point2D(event.getX(), event.getY());
        }
    }

    private void press(KeyEvent event) {
        if (event.isAltDown() || (event.isShortcutDown() != event.getCode().isArrowKey())) {
            return;
        }
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> view.zoomTo(view.zoom().larger());
            case MINUS, SUBTRACT -> view.zoomTo(view.zoom().smaller());
            case DIGIT0, NUMPAD0 -> view.fit();
            case DIGIT1, NUMPAD1 -> view.zoomTo(Zoom.ACTUAL);
            case LEFT -> view.pan(KEY_PAN, 0);
            case RIGHT -> view.pan(-KEY_PAN, 0);
            case UP -> view.pan(0, KEY_PAN);
            case DOWN -> view.pan(0, -KEY_PAN);
            default -> {
                return;
            }
        }
        event.consume();
    }
}
