package rawsmith.app.workbench.controls;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The text fields and switches of a tool row. */
public final class Inputs {
    private Inputs() {}

    /** A field that grows with its row; the prompt is also its accessible name. */
    public static TextField text(String id, String prompt, StringProperty text) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.setMinWidth(90);
        field.textProperty().bindBidirectional(text);
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    public static ToggleButton option(String label, String description, BooleanProperty on) {
        ToggleButton option = Icons.describe(new ToggleButton(label), description);
        option.setMinWidth(Region.USE_PREF_SIZE);
        option.selectedProperty().bindBidirectional(on);
        return option;
    }
}
