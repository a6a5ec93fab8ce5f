package rawsmith.app.workbench.controls;

import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Tooltips that are made when the mouse first comes. Each is a window with a scene, and takes milliseconds to make. */
public final class LazyTooltips {
    private static final double WIDEST = 560;

    private LazyTooltips() {}

    /** Null or empty text takes the tooltip away. */
    public static void set(Control control, @Nullable String text) {
        control.setAccessibleHelp(text);
        if (control.getProperties().putIfAbsent(LazyTooltips.class, true) == null) {
            control.addEventFilter(MouseEvent.MOUSE_ENTERED, event -> update(control));
        }
        if (control.getTooltip() != null || control.isHover()) {
            update(control);
        }
    }

    private static void update(Control control) {
        String text = control.getAccessibleHelp();
        if (text == null || text.isEmpty()) {
            control.setTooltip(null);
        } else if (control.getTooltip() != null) {
            control.getTooltip().setText(text);
        } else {
            Tooltip tip = new Tooltip(text);
            tip.setWrapText(true);
            tip.setMaxWidth(WIDEST);
            control.setTooltip(tip);
        }
    }
}
