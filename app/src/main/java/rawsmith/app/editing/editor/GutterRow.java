package rawsmith.app.editing.editor;

import javafx.scene.Node;
import javafx.scene.layout.HBox;

/** The gutter beside one line. If the line is wrapped, its number and marks stay beside its start. */
final class GutterRow extends HBox {
    GutterRow() {
        getStyleClass().add("gutter");
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double spare = getHeight() - prefHeight(-1);
        if (spare > getHeight() / 3) {
            for (Node cell : getManagedChildren()) {
                if (cell.getLayoutBounds().getHeight() < getHeight()) {
                    cell.setLayoutY(cell.getLayoutY() - snapPositionY(spare / 2));
                }
            }
        }
    }
}
