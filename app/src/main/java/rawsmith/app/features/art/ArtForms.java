package rawsmith.app.features.art;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.controlsfx.control.SearchableComboBox;
import rawsmith.app.workbench.controls.DropDowns;

/** The parts that the building dialogs' forms share. */
final class ArtForms {
    private ArtForms() {}

    static GridPane grid() {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("art-form");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(Region.USE_PREF_SIZE);
        grid.getColumnConstraints()
                .addAll(labels, new ColumnConstraints(120, 200, Double.MAX_VALUE, Priority.ALWAYS, null, true));
        return grid;
    }

    static void addRow(GridPane grid, String label, Node field) {
        Label name = new Label(label);
        name.setLabelFor(field);
        grid.addRow(grid.getRowCount(), name, field);
    }

    /** A drop-down that typing narrows, for hundreds of IDs. Its value is null while the user searches. */
    static <T> ComboBox<T> searchable(String id, Function<T, String> label) {
        ComboBox<T> box = new SearchableComboBox<>();
        box.setConverter(DropDowns.of(List.of(), label).getConverter());
        box.setId(id);
        box.setMaxWidth(Double.MAX_VALUE);
        return box;
    }
}
