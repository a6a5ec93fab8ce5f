package rawsmith.app.features.studio.sprite;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.shared.ToolbarParts;

/** Buttons that choose what stands beside the picture. Pressing the chosen one again leaves the picture all the room. */
final class DetailSwitch extends HBox {
    private final ToggleGroup group = new ToggleGroup();
    private final Map<Node, ToggleButton> buttons = new LinkedHashMap<>();
    private final ReadOnlyObjectWrapper<@Nullable Node> shown = new ReadOnlyObjectWrapper<>();
    private @Nullable Node preferred;
    private boolean closed;

    DetailSwitch() {
        getStyleClass().add("detail-switch");
        setMinWidth(USE_PREF_SIZE);
    }

    void add(String title, Region detail) {
        ToggleButton button = new ToggleButton(title);
        button.setToggleGroup(group);
        button.getStyleClass().add(Styles.FLAT);
        button.setOnAction(event -> {
            closed = !button.isSelected();
            preferred = detail;
            show(detail);
        });
        detail.setMinSize(0, 0);
        buttons.put(detail, button);
        getChildren().add(button);
    }

    /** Null while none is. */
    ReadOnlyObjectProperty<@Nullable Node> shown() {
        return shown.getReadOnlyProperty();
    }

    /** Says which details the sprite in view has. The user's choice comes back when it is among them. */
    void offer(List<Node> details) {
        buttons.forEach((detail, button) -> ToolbarParts.setShown(button, details.contains(detail)));
        show(details.isEmpty() ? null : details.contains(preferred) ? preferred : details.get(0));
    }

    /** Shows a detail until the next offer, unless the user has closed them. */
    void show(@Nullable Node detail) {
        shown.set(closed ? null : detail);
        group.selectToggle(buttons.get(shown.get()));
    }
}
