package rawsmith.app.window.dock;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The editor's place, which the preview area can take for a time. It gives way when the editor gets the keyboard. */
final class EditorCover extends StackPane {
    private final BooleanProperty covered = new SimpleBooleanProperty();
    private final StackPane home;
    private final Node editors;
    private final DockArea preview;
    private final ObservableValue<@Nullable Node> focused = sceneProperty().flatMap(Scene::focusOwnerProperty);
    private @Nullable Node focusedBefore;
    private boolean moving;

    EditorCover(Node editors, DockArea preview) {
        this.editors = editors;
        this.preview = preview;
        home = new StackPane(preview);
        home.visibleProperty().bind(preview.visibleProperty());
        getChildren().add(editors);
        covered.subscribe((before, now) -> move(now));
        preview.visibleProperty().subscribe((before, now) -> covered.set(false));
        focused.subscribe((before, now) -> {
            if (!moving && isInEditor(now)) {
                covered.set(false);
            }
        });
    }

    /** Where the preview area stands when it covers nothing. */
    Node home() {
        return home;
    }

    BooleanProperty covered() {
        return covered;
    }

    private void move(boolean cover) {
        moving = true;
        Node now = focused.getValue();
        (cover ? this : home).getChildren().add(preview);
        if (cover) {
            focusedBefore = now;
            preview.requestFocus();
        } else {
            if (!isInEditor(now) && focusedBefore != null) {
                focusedBefore.requestFocus();
            }
            focusedBefore = null;
        }
        moving = false;
    }

    private boolean isInEditor(@Nullable Node node) {
        return node != null && (node.equals(editors) || isInEditor(node.getParent()));
    }
}
