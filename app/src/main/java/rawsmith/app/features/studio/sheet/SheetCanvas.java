package rawsmith.app.features.studio.sheet;

import java.util.function.Consumer;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.features.studio.grid.CellGrid;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Scene;

/** Keeps a cell view showing the model's sheet, and lets the user select on it. */
public final class SheetCanvas {
    private final CellView cells;
    private SheetState shown = SheetState.EMPTY;

    public SheetCanvas(Display display, String id, SheetViewModel model, Consumer<CellView.Pick> onPick) {
        cells = new CellView(display, id, "The sheet");
        cells.view().makeNavigable();
        cells.makeSelectable(true, onPick);
        cells.gridShownProperty().set(true);
        cells.selectionProperty().bindBidirectional(model.selection());
        model.state().subscribe(this::show);
    }

    public CellView cells() {
        return cells;
    }

    private void show(SheetState state) {
        ShownSheet sheet = state.shown();
        if (sheet == null) {
            cells.showMessage(state.message());
        } else {
            cells.show(Scene.of(sheet.whole()), CellGrid.of(sheet.sheet()));
        }
        boolean otherSheet = !state.subject().name().equals(shown.subject().name());
        if (otherSheet) {
            cells.view().fit();
        }
        Cells marked = state.marked();
        cells.markProperty().set(marked);
        if (marked != null && (otherSheet || !marked.equals(shown.marked()))) {
            cells.reveal(marked);
        }
        shown = state;
    }
}
