package rawsmith.app.studio.sheet;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ComboBox;
import rawsmith.app.studio.Tools;
import rawsmith.render.scene.Transform;

/** The transform picker. */
public final class TransformBox {
    private TransformBox() {}

    public static ComboBox<Transform> of(ObjectProperty<Transform> transform) {
        ComboBox<Transform> box = Tools.choices(
                "Transform. It changes no file.",
                each -> each == Transform.NONE ? "no transform" : each.label(),
                List.of(Transform.values()));
        box.valueProperty().bindBidirectional(transform);
        return box;
    }
}
