package rawsmith.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import java.util.List;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.Appearance;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Remembered;

/** The light and the dark theme, and the style sheets on top of them. */
final class Themes implements Appearance {
    /** All are there from the start: a sheet that comes later makes JavaFX style every node again. */
    static final List<String> SHEETS = List.of(
            "window/window.css",
            "features/safety/safety.css",
            "features/studio/shared/studio.css",
            "features/studio/sprite/sprite.css",
            "features/overview/overview.css",
            "features/inspector/inspector.css",
            "features/ide/ide.css",
            "features/studio/gallery/gallery.css",
            "features/together/together.css",
            "features/art/art.css");

    /** The themes' backgrounds, which the system paints until the first frame is drawn. */
    private static final Color DARK_GROUND = Color.rgb(13, 17, 23);

    private static final Color LIGHT_GROUND = Color.WHITE;

    private final BooleanProperty dark;
    private final Scene scene;

    Themes(Scene scene, Settings settings, Commands commands) {
        this.scene = scene;
        dark = Remembered.flag(settings, "theme.dark", true);
        dark.subscribe(this::apply);
        scene.getStylesheets().setAll(SHEETS.stream().map(Themes::address).toList());
        commands.add(Command.of("view.dark", MenuGroup.VIEW_APPEARANCE, "Dark Theme", () -> dark.set(!dark.get()))
                .checkedWhen(dark));
    }

    @Override
    public ObservableValue<Boolean> dark() {
        return dark;
    }

    private static String address(String sheet) {
        return requireNonNull(Themes.class.getResource("/rawsmith/app/" + sheet), sheet)
                .toExternalForm();
    }

    private void apply(boolean isDark) {
        Theme theme = isDark ? new PrimerDark() : new PrimerLight();
        Application.setUserAgentStylesheet(theme.getUserAgentStylesheet());
        scene.setFill(isDark ? DARK_GROUND : LIGHT_GROUND);
        scene.getRoot().getStyleClass().removeAll("dark", "light");
        scene.getRoot().getStyleClass().add(isDark ? "dark" : "light");
    }
}
