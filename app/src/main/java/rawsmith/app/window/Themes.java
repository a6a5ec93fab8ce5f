package rawsmith.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.Appearance;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Remembered;

/** The light and the dark theme, and the style sheets on top of them. */
final class Themes implements Appearance {
    private final BooleanProperty dark;
    private final Scene scene;

    Themes(Scene scene, Settings settings, Commands commands) {
        this.scene = scene;
        dark = Remembered.flag(settings, "theme.dark", true);
        dark.subscribe(this::apply);
        addStylesheet(Themes.class, "window.css");
        commands.add(Command.of("view.dark", MenuGroup.VIEW_APPEARANCE, "Dark Theme", () -> dark.set(!dark.get()))
                .checkedWhen(dark));
    }

    @Override
    public ObservableValue<Boolean> dark() {
        return dark;
    }

    @Override
    public void addStylesheet(Class<?> owner, String name) {
        scene.getStylesheets().add(requireNonNull(owner.getResource(name), name).toExternalForm());
    }

    private void apply(boolean isDark) {
        Theme theme = isDark ? new PrimerDark() : new PrimerLight();
        Application.setUserAgentStylesheet(theme.getUserAgentStylesheet());
        scene.getRoot().getStyleClass().removeAll("dark", "light");
        scene.getRoot().getStyleClass().add(isDark ? "dark" : "light");
    }
}
