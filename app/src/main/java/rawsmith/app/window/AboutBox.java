package rawsmith.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import rawsmith.app.base.Version;
import rawsmith.app.base.store.Log;
import rawsmith.app.workbench.Dialogs;

/** Help > About: the version, and what features have to tell, such as the renderer. */
final class AboutBox {
    private final Map<String, ObservableValue<String>> lines = new LinkedHashMap<>();

    void addLine(String label, ObservableValue<String> value) {
        lines.put(label, value);
    }

    void show(Dialogs dialogs) {
        Map<String, ObservableValue<String>> all = new LinkedHashMap<>(lines);
        all.put(
                "Java",
                new SimpleStringProperty(Runtime.version() + ", JavaFX " + System.getProperty("javafx.version")));
        all.put("Log", new SimpleStringProperty(Log.file().toString()));
        GridPane grid = new GridPane(16, 6);
        all.forEach((label, value) -> {
            Label name = new Label(label);
            name.getStyleClass().add(Styles.TEXT_MUTED);
            name.setMinWidth(Region.USE_PREF_SIZE);
            Label text = new Label();
            text.setWrapText(true);
            text.setMaxWidth(440);
            text.textProperty().bind(value);
            grid.addRow(grid.getRowCount(), name, text);
        });
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("About Rawsmith");
        dialog.setHeaderText("Rawsmith " + Version.current() + "\nAn editor for Dwarf Fortress raws");
        dialog.setGraphic(new ImageView(icon(64)));
        dialog.getDialogPane().setContent(grid);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialogs.adopt(dialog);
        dialog.show();
    }

    static Image icon(int size) {
        return new Image(
                requireNonNull(AboutBox.class.getResource("/rawsmith/app/bundled/icon.png"))
                        .toExternalForm(),
                size,
                size,
                true,
                true);
    }
}
