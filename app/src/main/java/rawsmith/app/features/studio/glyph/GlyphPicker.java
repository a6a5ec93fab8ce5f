package rawsmith.app.features.studio.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.drawing.present.Frame;
import rawsmith.app.features.studio.grid.CellGrid;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.source.text.Cp437;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Zoom;

/** All 256 glyphs in the user's tileset. A click or Enter picks one. */
public final class GlyphPicker extends VBox {
    private static final int SIDE = Sheet.GLYPHS_PER_SIDE;

    /** A transparent cell, which shows only the background once it is tinted. */
    private static final Sprite BLANK = Sprite.of(PixelImage.wrap(1, 1, new int[1]));

    private final ObservableValue<GlyphStyle> style;
    private final CellView table;
    private final Label caption = new Label();
    private GlyphColor color = GlyphColor.PLAIN;

    /** {@code onPick} gets a code from 0 to 255. */
    public GlyphPicker(Display display, ObservableValue<GlyphStyle> style, IntConsumer onPick) {
        // Followed only while in a window, so that a picker which is thrown away can be collected.
        this.style = style.when(sceneProperty().isNotNull());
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
        getChildren().addAll(table, caption);
        this.style.subscribe(current -> draw());
        table.view().frameProperty().subscribe((before, now) -> draw());
    }

    /** Selects a code, or none for a negative one, and draws every glyph in a colour. */
    public void show(int code, GlyphColor newColor) {
        // Black on black, common in workshops, would leave nothing to pick from.
        color = newColor.foregroundIndex() == newColor.backgroundIndex() ? GlyphColor.PLAIN : newColor;
        table.selectionProperty().set(code < 0 ? null : Cells.single(code % SIDE, code / SIDE));
        draw();
    }

    private void draw() {
        GlyphStyle current = style.getValue();
        CellGrid grid = spreadOut(current.tileset());
        int left = (grid.cellWidth() - current.tileset().tileWidth()) / 2;
        int top = (grid.cellHeight() - current.tileset().tileHeight()) / 2;
        int width = SIDE * grid.cellWidth();
        int height = SIDE * grid.cellHeight();
        List<SceneLayer> layers = new ArrayList<>();
        layers.add(new Quad(BLANK.with(color.tint(current.colors())), 0, 0, width, height));
        for (int code = 0; code < SIDE * SIDE; code++) {
            layers.add(current.glyph(code, color)
                    .at(code % SIDE * grid.cellWidth() + left, code / SIDE * grid.cellHeight() + top));
        }
        table.show(new Scene(width, height, layers), grid);
    }

    /** Whole-number zoom leaves room to spare, which goes between the glyphs and makes them easier to hit. */
    private CellGrid spreadOut(Sheet tileset) {
        int width = tileset.tileWidth();
        int height = tileset.tileHeight();
        Frame frame = table.view().frameProperty().get();
        if (frame == null) {
            return new CellGrid(SIDE, SIDE, width, height);
        }
        int roomX = frame.viewport().width() - 2 * frame.margin();
        int roomY = frame.viewport().height() - 2 * frame.margin();
        Zoom zoom = Zoom.toFit(SIDE * width, SIDE * height, roomX, roomY);
        return new CellGrid(
                SIDE,
                SIDE,
                Math.max(width, Math.min(zoom.toScene(roomX) / SIDE, 3 * width)),
                Math.max(height, Math.min(zoom.toScene(roomY) / SIDE, 2 * height)));
    }

    private void describe() {
        Cells hovered = table.hoveredProperty().get();
        Cells cell = hovered != null ? hovered : table.selectionProperty().get();
        caption.setText(cell == null ? "Pick a glyph" : describe(code(cell)));
    }

    private static int code(Cells cell) {
        return cell.y() * SIDE + cell.x();
    }

    private static String describe(int code) {
        return "Glyph " + code + (code == 0 ? "" : "  " + Cp437.glyph(code));
    }
}
