package rawsmith.app.features.studio;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Tooltip;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.drawing.present.RenderPath;
import rawsmith.app.drawing.present.RenderStatus;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

/** Names the renderer in the status bar and in About, and lets people with a bad driver force another. */
final class RendererMenu {
    private static final String SETTING = "renderer";
    private static final String AUTOMATIC = "automatic";
    private static final int STATUS_RANK = 20;

    private final Workbench workbench;
    private final Display display;
    private final StringProperty chosen;
    private final ContextMenu menu = new ContextMenu();

    RendererMenu(Workbench workbench, Display display) {
        this.workbench = workbench;
        this.display = display;
        this.chosen = new SimpleStringProperty(workbench.settings().get(SETTING, AUTOMATIC));
    }

    void install() {
        addChoice(AUTOMATIC, "Automatic", null);
        for (RenderPath path : RenderPath.values()) {
            addChoice(path.name().toLowerCase(Locale.ROOT), path.label(), path);
        }
        ObservableValue<String> path =
                display.statusProperty().map(status -> status.path().label());
        ObservableValue<String> renderer = display.statusProperty().map(RenderStatus::renderer);
        workbench.addAboutLine("Presenter", display.statusProperty().map(status -> status.path()
                .presenter()));
        workbench.addAboutLine("Renderer", renderer);

        Button item = new Button();
        item.setId("renderer-status");
        item.getStyleClass().add(Styles.FLAT);
        item.textProperty().bind(path);
        item.accessibleTextProperty().bind(path.map(name -> "Renderer: " + name));
        item.setTooltip(new Tooltip());
        item.getTooltip().textProperty().bind(renderer.map(name -> "Previews are drawn by: " + name));
        item.setOnAction(event -> menu.show(item, Side.TOP, 0, 0));
        workbench.status().add(STATUS_RANK, item);
    }

    private void addChoice(String name, String label, @Nullable RenderPath path) {
        if (chosen.get().equals(name)) {
            display.force(path);
        }
        Runnable choose = () -> {
            chosen.set(name);
            workbench.settings().put(SETTING, name);
            display.force(path);
        };
        workbench
                .commands()
                .add(Command.of("renderer." + name, MenuGroup.VIEW_RENDERER, "Renderer: " + label, choose)
                        .checkedWhen(chosen.isEqualTo(name)));
        CheckMenuItem item = new CheckMenuItem(label);
        item.setOnAction(event -> choose.run());
        menu.getItems().add(item);
        menu.addEventHandler(
                WindowEvent.WINDOW_SHOWING,
                event -> item.setSelected(chosen.get().equals(name)));
    }
}
