package rawsmith.app.window.dock;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/**
 * Two nodes with a divider to drag between them. One that is not visible leaves all the room to the other. A SplitPane
 * can do that only by taking nodes out of the scene, which costs the editor its focus and the divider its place.
 */
final class Splitter extends Region {
    private static final double GRIP = 7;
    private static final double SMALLEST = 90;

    private final Node main;
    private final Node side;
    private final Side edge;
    private final DoubleProperty share;
    private final Region line = new Region();
    private final Region grip = new Region();

    /** @param share how much of the room the node at the edge takes, from 0 to 1 */
    Splitter(Node main, Node side, Side edge, DoubleProperty share) {
        this.main = main;
        this.side = side;
        this.edge = edge;
        this.share = share;
        line.getStyleClass().add("splitter-line");
        grip.getStyleClass().add("splitter-grip");
        grip.setCursor(edge.isVertical() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
        grip.setOnMouseDragged(this::drag);
        grip.visibleProperty().bind(main.visibleProperty().and(side.visibleProperty()));
        line.visibleProperty().bind(grip.visibleProperty());
        visibleProperty().bind(main.visibleProperty().or(side.visibleProperty()));
        for (Node part : List.of(main, side)) {
            // Unmanaged, so that a change inside one pane does not lay out the whole window.
            part.setManaged(false);
            part.visibleProperty().subscribe(this::requestLayout);
        }
        share.subscribe(this::requestLayout);
        getChildren().addAll(edge == Side.LEFT ? List.of(side, main, line, grip) : List.of(main, side, line, grip));
    }

    @Override
    protected void layoutChildren() {
        double length = length();
        if (!grip.isVisible()) {
            place(main.isVisible() ? main : side, 0, length);
            return;
        }
        double least = Math.min(SMALLEST, length / 2);
        double sideLength = Math.rint(Math.max(least, Math.min(length - least, share.get() * length)));
        double divider = edge == Side.LEFT ? sideLength : length - sideLength;
        place(edge == Side.LEFT ? side : main, 0, divider);
        place(edge == Side.LEFT ? main : side, divider + 1, length - divider - 1);
        place(line, divider, 1);
        place(grip, divider - 2, GRIP - 2);
    }

    private double length() {
        return edge.isVertical() ? getWidth() : getHeight();
    }

    private void place(Node node, double from, double length) {
        if (edge.isVertical()) {
            node.resizeRelocate(from, 0, length, getHeight());
        } else {
            node.resizeRelocate(0, from, getWidth(), length);
        }
    }

    private void drag(MouseEvent event) {
        Point2D at = sceneToLocal(event.getSceneX(), event.getSceneY());
        double fraction = (edge.isVertical() ? at.getX() : at.getY()) / length();
        share.set(Math.max(0, Math.min(1, edge == Side.LEFT ? fraction : 1 - fraction)));
    }
}
