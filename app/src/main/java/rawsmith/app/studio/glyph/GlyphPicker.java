package rawsmith.app.studio.glyph;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.present.Display;
import rawsmith.app.studio.grid.CellGrid;
import rawsmith.app.studio.grid.CellView;
import rawsmith.parser.graphics.sprite.Cells;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;

/** All 256 glyphs in the user's tileset. A click or Enter picks one. */
public final class GlyphPicker extends VBox {
    private static final int SIDE = GlyphLook.SIDE;

    private final ObservableValue<GlyphLook> look;
    private final CellView table;
    private final Label caption = new Label();
    private GlyphColor color = GlyphColor.PLAIN;

    /** {@code onPick} gets a code from 0 to 255. */
    public GlyphPicker(Display display, ObservableValue<GlyphLook> look, IntConsumer onPick) {
        // Followed only while in a window, so that a picker which is thrown away can be collected.
        this.look = look.when(sceneProperty().isNotNull());
        table = new CellView(display, "glyph-table", "Glyphs");
        table.makeSelectable(false, pick -> {
            if (pick.gesture() != CellView.Gesture.ARROW_KEY) {
                onPick.accept(code(pick.cells()));
            }
        });
        table.hoveredProperty().subscribe(cell -> describe());
        table.selectionProperty().subscribe(cell -> describe());
        getStyleClass().add("glyph-picker");
        caption.getStyleClass().add("caption");
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(List.of(table, caption));
        this.look.subscribe(current -> draw());
    }

    /** Selects a code, or none for a negative one, and draws every glyph in a colour. */
    public void show(int code, GlyphColor newColor) {
        // Black on black, common in workshops, would leave nothing to pick from.
        color = newColor.foregroundIndex() == newColor.backgroundIndex() ? GlyphColor.PLAIN : newColor;
        table.selectionProperty().set(code < 0 ? null : Cells.single(code % SIDE, code / SIDE));
        draw();
    }

    private void draw() {
        Sheet tileset = look.getValue().tileset();
        Sprite all =
                tileset.tiles(0, 0, SIDE, SIDE).with(color.tint(look.getValue().colors()));
        table.show(Scene.of(all), new CellGrid(SIDE, SIDE, tileset.tileWidth(), tileset.tileHeight()));
    }

    private void describe() {
        @Nullable Cells hovered = table.hoveredProperty().get();
        Cells cell = hovered != null ? hovered : table.selectionProperty().get();
        caption.setText(cell == null ? "Pick a glyph" : GlyphCodes.describe(code(cell)));
    }

    private static int code(Cells cell) {
        return cell.y() * SIDE + cell.x();
    }
}
