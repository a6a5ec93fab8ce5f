package rawsmith.app.features.studio.shared;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.converter.IntegerStringConverter;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.workbench.controls.DropDowns;
import rawsmith.app.workbench.controls.Icons;

/** The parts that the previews' toolbars are made of. */
public final class ToolbarParts {
    private ToolbarParts() {}

    public static HBox bar(Node... items) {
        HBox bar = new HBox(items);
        bar.getStyleClass().add("studio-bar");
        return bar;
    }

    /** Makes an item of a bar take whatever room the others leave. */
    public static <T extends Region> T stretched(T item) {
        item.setMinWidth(0);
        item.setPrefWidth(0);
        item.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(item, Priority.ALWAYS);
        return item;
    }

    public static ToggleButton toggle(Ikon icon, String description, BooleanProperty state) {
        ToggleButton button = Icons.describe(new ToggleButton(null, new FontIcon(icon)), description);
        button.getStyleClass().addAll(Styles.FLAT, "icon-button");
        button.selectedProperty().bindBidirectional(state);
        return button;
    }

    public static MenuButton menu(Ikon icon, String description, MenuItem... items) {
        MenuButton button = Icons.describe(new MenuButton(null, new FontIcon(icon), items), description);
        button.getStyleClass().addAll(Styles.FLAT, "icon-button");
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    public static <T> ComboBox<T> choices(String description, Function<T, String> label, List<T> values) {
        return Icons.describe(DropDowns.of(values, label), description);
    }

    /** A whole number that can also be typed. Anything else that is typed leaves it as it was. */
    public static Spinner<Integer> number(int least, int most, int initial, String description) {
        Spinner<Integer> spinner = Icons.describe(new Spinner<>(least, most, initial), description);
        spinner.setEditable(true);
        spinner.getValueFactory().setConverter(new IntegerStringConverter() {
            @Override
            public Integer fromString(String text) {
                return text.strip().matches("\\d{1,9}") ? Integer.valueOf(text.strip()) : spinner.getValue();
            }
        });
        return spinner;
    }

    /** Zoom out, the zoom itself (which fits the picture when pressed), and zoom in. */
    public static HBox zoom(SceneView view) {
        Button fit = Icons.describe(new Button(), "Fit to the pane. The wheel zooms, and the right button drags.");
        fit.getStyleClass().addAll(Styles.FLAT, "zoom-level");
        fit.textProperty()
                .bind(view.frameProperty()
                        .map(frame -> Math.round(100 * frame.viewport().zoom().factor()) + "%")
                        .orElse("Fit"));
        fit.setOnAction(event -> view.fit());
        HBox buttons = new HBox(
                Icons.button(
                        Feather.ZOOM_OUT,
                        "Zoom out",
                        () -> view.zoomTo(view.zoom().smaller())),
                fit,
                Icons.button(
                        Feather.ZOOM_IN,
                        "Zoom in",
                        () -> view.zoomTo(view.zoom().larger())));
        buttons.getStyleClass().add("zoom-buttons");
        return buttons;
    }

    /** Hides a node so that it takes no room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
