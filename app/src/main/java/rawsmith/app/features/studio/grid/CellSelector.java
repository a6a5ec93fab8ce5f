package rawsmith.app.features.studio.grid;

import java.util.function.Consumer;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.features.studio.grid.CellView.Gesture;
import rawsmith.app.features.studio.grid.CellView.Pick;
import rawsmith.parser.objects.graphics.sprite.Cells;

/** Selects cells: click or drag, or the arrow keys, with Shift for a rectangle. */
final class CellSelector {
    private final CellView cells;
    private final boolean blocks;
    private final Consumer<Pick> onPick;
    private Cells anchor = Cells.single(0, 0);
    private Cells lead = anchor;
    private boolean dragging;

    CellSelector(CellView cells, boolean blocks, Consumer<Pick> onPick) {
        this.cells = cells;
        this.blocks = blocks;
        this.onPick = onPick;
    }

    void install() {
        SceneView view = cells.view();
        view.setFocusTraversable(true);
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (dragging) {
                cells.cellAt(event).ifPresent(cell -> select(cell, true));
            }
        });
        view.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            if (dragging && event.getButton() == MouseButton.PRIMARY) {
                dragging = false;
                onPick.accept(new Pick(block(), Gesture.CLICK));
            }
        });
        view.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    }

    private void press(MouseEvent event) {
        cells.view().requestFocus();
        if (event.getButton() == MouseButton.PRIMARY) {
            cells.cellAt(event).ifPresent(cell -> {
                adoptSelection();
                dragging = true;
                select(cell, event.isShiftDown());
            });
        }
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown() || !cells.grid().holds(Cells.single(0, 0))) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> step(-1, 0, event.isShiftDown());
            case RIGHT -> step(1, 0, event.isShiftDown());
            case UP -> step(0, -1, event.isShiftDown());
            case DOWN -> step(0, 1, event.isShiftDown());
            case ENTER -> confirm(cells.selectionProperty().get());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void confirm(@Nullable Cells selection) {
        if (selection != null) {
            onPick.accept(new Pick(selection, Gesture.ENTER));
        }
    }

    private void step(int right, int down, boolean extend) {
        adoptSelection();
        select(cells.grid().nearest(lead.x() + right, lead.y() + down), extend);
        cells.reveal(lead);
        onPick.accept(new Pick(block(), Gesture.ARROW_KEY));
    }

    /** Carries on from a selection that something else has made. */
    private void adoptSelection() {
        Cells selection = cells.selectionProperty().get();
        if (selection != null && !selection.equals(block())) {
            anchor = Cells.single(selection.x(), selection.y());
            lead = Cells.single(selection.lastX(), selection.lastY());
        }
    }

    private void select(Cells cell, boolean extend) {
        lead = cell;
        anchor = extend && blocks ? anchor : cell;
        if (!block().equals(cells.selectionProperty().get())) {
            cells.selectionProperty().set(block());
        }
    }

    private Cells block() {
        return Cells.between(
                Math.min(anchor.x(), lead.x()),
                Math.min(anchor.y(), lead.y()),
                Math.max(anchor.x(), lead.x()),
                Math.max(anchor.y(), lead.y()));
    }
}
