package rawsmith.app.features.inspector;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** An argument's control beneath the argument's name. */
final class CaptionedControl implements ArgumentControl {
    private final ArgumentControl control;
    private final Label caption;
    private final VBox box;

    CaptionedControl(ArgumentControl control, String name) {
        this.control = control;
        caption = new Label(name);
        caption.getStyleClass().add("argument-name");
        caption.setLabelFor(control.node());
        caption.managedProperty().bind(caption.visibleProperty());
        box = new VBox(caption, control.node());
    }

    Node field() {
        return control.node();
    }

    void showCaption(boolean shown) {
        caption.setVisible(shown);
    }

    double captionWidth() {
        return caption.isVisible() ? caption.prefWidth(-1) : 0;
    }

    void setWidth(double width) {
        box.setPrefWidth(width);
        ((Region) field()).setPrefWidth(width);
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void show(List<String> values) {
        control.show(values);
    }
}
