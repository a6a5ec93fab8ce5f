package rawsmith.app.features.studio.sheet;

import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.layout.HBox;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.features.studio.sheet.SheetState.Subject;
import rawsmith.render.image.PixelImage;

/** The tile size of an opened image. A tile page has its size in the text, so the bar is hidden for one. */
final class TileSizeBar extends HBox {
    private final SheetViewModel model;
    private final Spinner<Integer> width = ToolbarParts.number(1, PixelImage.MAX_SIDE, 1, "Tile width");
    private final Spinner<Integer> height = ToolbarParts.number(1, PixelImage.MAX_SIDE, 1, "Tile height");
    private boolean updating;

    TileSizeBar(SheetViewModel model) {
        this.model = model;
        getStyleClass().addAll("studio-bar", "tile-size");
        getChildren().addAll(new Label("Tile size"), width, new Label("×"), height, new Label("pixels"));
        width.valueProperty().subscribe((before, now) -> resize());
        height.valueProperty().subscribe((before, now) -> resize());
        model.state().subscribe(this::show);
    }

    private void show(SheetState state) {
        ShownSheet shown = state.shown();
        ToolbarParts.setShown(this, shown != null && state.subject().loose() != null);
        if (shown != null) {
            updating = true;
            width.getValueFactory().setValue(shown.sheet().tileWidth());
            height.getValueFactory().setValue(shown.sheet().tileHeight());
            updating = false;
        }
    }

    private void resize() {
        SheetSource.Loose loose = model.state().getValue().subject().loose();
        if (!updating && loose != null) {
            model.choose(new Subject("", new SheetSource.Loose(loose.image(), width.getValue(), height.getValue())));
        }
    }
}
