package rawsmith.app.features.studio.map;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.features.studio.grid.CellGrid;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Zoom;

/** The map itself: the mouse paints on it, and so do the arrow keys with Enter. */
final class MapCanvas extends StackPane {
    private static final CellGrid GRID =
            new CellGrid(TileMap.COLUMNS, TileMap.ROWS, MapViewModel.CELL, MapViewModel.CELL);

    private final MapViewModel model;
    private final CellView cells;
    private final BooleanProperty erasing = new SimpleBooleanProperty();
    private @Nullable Cells last;

    MapCanvas(Display display, MapViewModel model) {
        this.model = model;
        cells = new CellView(display, "map", "The map");
        cells.view().makeNavigable();
        cells.view().zoomTo(Zoom.ACTUAL);
        cells.view().reveal(new Area(0, 0, 1, 1));
        cells.makeSelectable(false, pick -> {
            if (pick.gesture() == CellView.Gesture.ENTER) {
                begin(pick.cells());
            } else if (pick.gesture() == CellView.Gesture.CLICK) {
                cells.selectionProperty().set(null);
            }
        });
        cells.view().addEventHandler(MouseEvent.MOUSE_PRESSED, event -> paintedCell(event)
                .ifPresent(this::begin));
        cells.view().addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> paintedCell(event)
                .ifPresent(this::extend));
        cells.view().addEventHandler(MouseEvent.MOUSE_RELEASED, event -> last = null);

        Label hint = new Label("Choose tiles below, then stamp them here.");
        hint.getStyleClass().add("map-hint");
        hint.setMouseTransparent(true);
        getChildren().addAll(cells, hint);
        model.scene().subscribe(scene -> {
            cells.show(scene, GRID);
            hint.setVisible(model.isEmpty());
        });
    }

    CellView cells() {
        return cells;
    }

    BooleanProperty erasing() {
        return erasing;
    }

    private Optional<Cells> paintedCell(MouseEvent event) {
        return cells.cellAt(event).filter(cell -> event.getButton() == MouseButton.PRIMARY);
    }

    private void begin(Cells cell) {
        model.beginStroke(cell);
        last = cell;
        paint(cell);
    }

    /** A quick drag skips cells, so the line from the last one is filled in. */
    private void extend(Cells cell) {
        Cells from = last;
        if (from == null) {
            begin(cell);
            return;
        }
        int right = cell.x() - from.x();
        int down = cell.y() - from.y();
        int steps = Math.max(Math.abs(right), Math.abs(down));
        for (int step = 1; step <= steps; step++) {
            float part = step / (float) steps;
            paint(Cells.single(from.x() + Math.round(part * right), from.y() + Math.round(part * down)));
        }
        last = cell;
    }

    private void paint(Cells cell) {
        if (erasing.get()) {
            model.erase(cell);
        } else {
            model.stamp(cell);
        }
    }
}
