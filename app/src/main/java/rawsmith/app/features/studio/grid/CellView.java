package rawsmith.app.features.studio.grid;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.drawing.present.Frame;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Scene;

/** A scene seen as cells: with a grid, the cell under the mouse, a selection and a marked block. */
public final class CellView extends StackPane {
    private final SceneView view;
    private final CellOverlay overlay;
    private final ObjectProperty<@Nullable Cells> hovered = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Cells> selection = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Cells> mark = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Predicate<Cells>> shaded = new SimpleObjectProperty<>();
    private final BooleanProperty gridShown = new SimpleBooleanProperty();
    private CellGrid grid = CellGrid.NONE;

    /** What the user did to choose cells. */
    public enum Gesture {
        CLICK,
        ARROW_KEY,
        ENTER
    }

    /** Cells that the user has finished choosing. */
    public record Pick(Cells cells, Gesture gesture) {}

    public CellView(Display display, String id, String accessibleName) {
        view = new SceneView(display, accessibleName);
        overlay = new CellOverlay(view.overlay());
        setId(id);
        getStyleClass().add("cell-view");
        getChildren().add(view);
        view.addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::hover);
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> hovered.set(null));
        view.frameProperty().subscribe(frame -> drawAll());
        gridShown.subscribe(shown -> drawAll());
        shaded.subscribe(cells -> drawAll());
        hovered.subscribe(cells -> drawBlocks());
        selection.subscribe(cells -> drawBlocks());
        mark.subscribe(cells -> drawBlocks());
    }

    public SceneView view() {
        return view;
    }

    public void show(Scene scene, CellGrid cells) {
        boolean regrid = !cells.equals(grid);
        grid = cells;
        view.show(scene);
        if (regrid) {
            hovered.set(null);
            drawAll();
        }
    }

    public void showMessage(String text) {
        grid = CellGrid.NONE;
        hovered.set(null);
        view.showMessage(text);
    }

    /** Lets the user choose one cell, or with {@code blocks} a rectangle, by mouse or by arrow keys. */
    public void makeSelectable(boolean blocks, Consumer<Pick> onPick) {
        new CellSelector(this, blocks, onPick).install();
    }

    public ReadOnlyObjectProperty<@Nullable Cells> hoveredProperty() {
        return hovered;
    }

    public ObjectProperty<@Nullable Cells> selectionProperty() {
        return selection;
    }

    /** A second outline, for the cells that the text names. */
    public ObjectProperty<@Nullable Cells> markProperty() {
        return mark;
    }

    /** Which single cells to darken; null for none. */
    public ObjectProperty<@Nullable Predicate<Cells>> shadedProperty() {
        return shaded;
    }

    public BooleanProperty gridShownProperty() {
        return gridShown;
    }

    public void reveal(Cells cells) {
        if (grid.holds(cells)) {
            view.reveal(grid.area(cells));
        }
    }

    /** The cell under a mouse event of the view. */
    public Optional<Cells> cellAt(MouseEvent event) {
        Frame frame = view.frameProperty().get();
        return frame == null ? Optional.empty() : grid.cellAt(frame.sceneX(event.getX()), frame.sceneY(event.getY()));
    }

    /** Where the middle of some cells is on the screen, once they have been drawn. For tests. */
    public Optional<Point2D> screenPoint(Cells cells) {
        return Optional.ofNullable(view.frameProperty().get())
                .filter(frame -> frame.scene().equals(view.shown()))
                .map(frame -> frame.local(grid.area(cells)))
                .map(this::middleOnScreen);
    }

    CellGrid grid() {
        return grid;
    }

    private Point2D middleOnScreen(Rectangle2D area) {
        return view.localToScreen(area.getMinX() + area.getWidth() / 2, area.getMinY() + area.getHeight() / 2);
    }

    private void hover(MouseEvent event) {
        Cells cell = cellAt(event).orElse(null);
        if (cell == null || !cell.equals(hovered.get())) {
            hovered.set(cell);
        }
    }

    private void drawAll() {
        Frame frame = view.frameProperty().get();
        overlay.drawGrid(gridShown.get() ? frame : null, grid);
        overlay.drawShade(frame, grid, shaded.get());
        drawBlocks();
    }

    private void drawBlocks() {
        overlay.drawBlocks(view.frameProperty().get(), grid, hovered.get(), mark.get(), selection.get());
    }
}
