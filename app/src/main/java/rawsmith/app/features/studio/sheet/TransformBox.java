package rawsmith.app.features.studio.sheet;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ComboBox;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.render.scene.Transform;

/** The transform picker. */
public final class TransformBox {
    private TransformBox() {}

    public static ComboBox<Transform> of(ObjectProperty<Transform> transform) {
        ComboBox<Transform> box = ToolbarParts.choices(
                "Transform. It changes no file.",
                each -> each == Transform.NONE ? "no transform" : each.label(),
                List.of(Transform.values()));
        box.valueProperty().bindBidirectional(transform);
        return box;
    }
}
