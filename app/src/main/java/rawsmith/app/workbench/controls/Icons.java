package rawsmith.app.workbench.controls;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small icon buttons that look alike all over the window. */
public final class Icons {
    private Icons() {}

    /** A flat button whose description is both its tooltip and its accessible name. */
    public static Button button(Ikon icon, String description, Runnable action) {
        Button button = describe(new Button(null, new FontIcon(icon)), description);
        button.getStyleClass().addAll(Styles.FLAT, "icon-button");
        button.setOnAction(event -> action.run());
        return button;
    }

    public static <T extends Control> T describe(T control, String description) {
        LazyTooltips.set(control, description);
        control.setAccessibleText(description);
        return control;
    }
}
