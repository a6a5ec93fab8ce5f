package rawsmith.app.features.studio.map;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.room.Room;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.syntax.Token;

/** The map itself. A click, or the arrow keys with Enter, paints on it while stamping is on, and otherwise goes to a line. */
final class MapCanvas extends StackPane {

    private final MapViewModel model;
    private final CellView cells;
    private final Label hint = new Label();
    private final BooleanProperty erasing = new SimpleBooleanProperty();
    private final BooleanProperty stamping = new SimpleBooleanProperty();
    private @Nullable Cells last;

    MapCanvas(Display display, MapViewModel model, Consumer<Token> reveal) {
        this.model = model;
        cells = new CellView(display, "map", "The map");
        cells.view().makeNavigable();

        cells.makeSelectable(false, pick -> {
            if (pick.gesture() == CellView.Gesture.CLICK) {
                cells.selectionProperty().set(null);
            }
            if (!stamping.get() && pick.gesture() != CellView.Gesture.ARROW_KEY) {
                model.spotAt(pick.cells()).map(Room.Spot::token).ifPresent(reveal);
            } else if (pick.gesture() == CellView.Gesture.ENTER) {
                begin(pick.cells());
            }
        });
        cells.view().addEventHandler(MouseEvent.MOUSE_PRESSED, event -> paintedCell(event)
                .ifPresent(this::begin));
        cells.view().addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> paintedCell(event)
                .ifPresent(this::extend));
        cells.view().addEventHandler(MouseEvent.MOUSE_RELEASED, event -> last = null);

        hint.getStyleClass().add("map-hint");
        hint.setMouseTransparent(true);
        Label name = new Label();
        name.getStyleClass().add("map-hint");
        name.setMouseTransparent(true);
        name.visibleProperty().bind(name.textProperty().isNotEmpty().and(stamping.not()));
        setAlignment(name, Pos.BOTTOM_LEFT);
        Stream.of(cells.hoveredProperty(), cells.selectionProperty())
                .forEach(pointed -> pointed.subscribe(cell -> name.setText(Optional.ofNullable(cell)
                        .flatMap(model::spotAt)
                        .map(Room.Spot::name)
                        .orElse(""))));
        getChildren().addAll(cells, hint, name);
        model.scene().subscribe(scene -> {
            cells.view().setSubject(model.roomArea());
            cells.show(scene, model.grid());
            hint.setVisible(model.isEmpty());
        });
    }

    CellView cells() {
        return cells;
    }

    /** What to say while the map is empty. */
    void setHint(String text) {
        hint.setText(text);
    }

    BooleanProperty stamping() {
        return stamping;
    }

    BooleanProperty erasing() {
        return erasing;
    }

    private Optional<Cells> paintedCell(MouseEvent event) {
        return cells.cellAt(event).filter(cell -> stamping.get() && event.getButton() == MouseButton.PRIMARY);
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
