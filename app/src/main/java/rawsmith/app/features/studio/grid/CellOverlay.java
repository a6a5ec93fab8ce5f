package rawsmith.app.features.studio.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Pane;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Frame;
import rawsmith.parser.objects.graphics.sprite.Cells;

/** The lines and outlines above a picture. They are JavaFX shapes, so hovering redraws no picture. */
final class CellOverlay {
    /** Lines any closer would hide the picture. */
    private static final double LEAST_LINE_GAP = 5;

    private static final int MOST_SHADED_CELLS = 40_000;

    private final Path shade = styled(new Path(), "cell-shade");
    private final Path lines = styled(new Path(), "cell-lines");
    private final Rectangle hover = styled(new Rectangle(), "cell-hover");
    private final Rectangle mark = styled(new Rectangle(), "cell-mark");
    private final Rectangle selection = styled(new Rectangle(), "cell-selection");

    CellOverlay(Pane pane) {
        pane.getChildren().addAll(shade, lines, hover, selection, mark);
    }

    void drawGrid(@Nullable Frame frame, CellGrid grid) {
        List<PathElement> path = new ArrayList<>();
        if (frame != null && grid.columns() > 0 && grid.rows() > 0 && cellSide(frame, grid) >= LEAST_LINE_GAP) {
            Cells seen = inSight(frame, grid);
            Rectangle2D bounds = frame.local(grid.area(seen));
            // Along the middle of a screen pixel, a hairline stays crisp.
            double half = 0.5 / frame.outputScale();
            lines.setStrokeWidth(2 * half);
            for (int column = seen.x(); column <= seen.lastX() + 1; column++) {
                double x = frame.localX(column * grid.cellWidth()) - half;
                path.addAll(List.of(new MoveTo(x, bounds.getMinY()), new LineTo(x, bounds.getMaxY())));
            }
            for (int row = seen.y(); row <= seen.lastY() + 1; row++) {
                double y = frame.localY(row * grid.cellHeight()) - half;
                path.addAll(List.of(new MoveTo(bounds.getMinX(), y), new LineTo(bounds.getMaxX(), y)));
            }
        }
        lines.getElements().setAll(path);
    }

    void drawShade(@Nullable Frame frame, CellGrid grid, @Nullable Predicate<Cells> shaded) {
        List<PathElement> path = new ArrayList<>();
        if (frame != null && shaded != null && grid.columns() > 0 && grid.rows() > 0) {
            Cells seen = inSight(frame, grid);
            for (int row = seen.y(); row <= seen.lastY() && seen.width() * seen.height() <= MOST_SHADED_CELLS; row++) {
                int start = seen.x();
                for (int end = start; end <= seen.lastX() + 1; end++) {
                    if (end > seen.lastX() || !shaded.test(Cells.single(end, row))) {
                        addRun(path, frame, grid, new Cells(start, row, end - start, 1));
                        start = end + 1;
                    }
                }
            }
        }
        shade.getElements().setAll(path);
    }

    void drawBlocks(
            @Nullable Frame frame,
            CellGrid grid,
            @Nullable Cells hovered,
            @Nullable Cells marked,
            @Nullable Cells selected) {
        place(hover, frame, grid, hovered);
        place(selection, frame, grid, selected);
        place(mark, frame, grid, marked == null || marked.equals(selected) ? null : marked);
    }

    private static void addRun(List<PathElement> path, Frame frame, CellGrid grid, Cells run) {
        if (!run.isEmpty()) {
            Rectangle2D area = frame.local(grid.area(run));
            path.addAll(List.of(
                    new MoveTo(area.getMinX(), area.getMinY()),
                    new LineTo(area.getMaxX(), area.getMinY()),
                    new LineTo(area.getMaxX(), area.getMaxY()),
                    new LineTo(area.getMinX(), area.getMaxY()),
                    new ClosePath()));
        }
    }

    private static void place(Rectangle outline, @Nullable Frame frame, CellGrid grid, @Nullable Cells cells) {
        outline.setVisible(frame != null && cells != null && grid.holds(cells));
        if (frame != null && cells != null && outline.isVisible()) {
            Rectangle2D area = frame.local(grid.area(cells));
            outline.setX(area.getMinX());
            outline.setY(area.getMinY());
            outline.setWidth(area.getWidth());
            outline.setHeight(area.getHeight());
        }
    }

    private static double cellSide(Frame frame, CellGrid grid) {
        return Math.min(grid.cellWidth(), grid.cellHeight())
                * frame.viewport().zoom().factor()
                / frame.outputScale();
    }

    private static Cells inSight(Frame frame, CellGrid grid) {
        Cells first = grid.nearest(frame.sceneX(0) / grid.cellWidth(), frame.sceneY(0) / grid.cellHeight());
        Cells last = grid.nearest(
                frame.sceneX(frame.viewport().width() / frame.outputScale()) / grid.cellWidth(),
                frame.sceneY(frame.viewport().height() / frame.outputScale()) / grid.cellHeight());
        return Cells.between(first.x(), first.y(), last.x(), last.y());
    }

    private static <T extends Shape> T styled(T shape, String styleClass) {
        shape.getStyleClass().add(styleClass);
        shape.setManaged(false);
        return shape;
    }
}
