package rawsmith.app.features.studio.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.app.workbench.controls.Icons;

/** Swatches of the user's colours: sixteen for the foreground and eight for the background. */
public final class GlyphColorPicker extends VBox {
    private static final int PER_ROW = 8;
    private static final double SWATCH_SIDE = 13;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final ObservableValue<GlyphStyle> style;
    private final Consumer<GlyphColor> onPick;
    private final List<Button> foregrounds = new ArrayList<>();
    private final List<Button> backgrounds = new ArrayList<>();
    private final VBox backgroundRow;
    private GlyphColor color = GlyphColor.PLAIN;

    public GlyphColorPicker(ObservableValue<GlyphStyle> style, Consumer<GlyphColor> onPick) {
        // Followed only while in a window, so that a picker which is thrown away can be collected.
        this.style = style.when(sceneProperty().isNotNull());
        this.onPick = onPick;
        backgroundRow = row("Background", PER_ROW, backgrounds, index -> color.withBackground(index));
        getChildren()
                .addAll(
                        row("Foreground", 2 * PER_ROW, foregrounds, index -> color.withForegroundIndex(index)),
                        backgroundRow);
        getStyleClass().add("glyph-color-picker");
        this.style.subscribe(current -> paint());
    }

    /** {@code hasBackground} is false for a token, such as BASIC_COLOR, that sets none. */
    public void show(GlyphColor newColor, boolean hasBackground) {
        color = newColor;
        ToolbarParts.setShown(backgroundRow, hasBackground);
        paint();
    }

    private VBox row(String title, int count, List<Button> swatches, IntFunction<GlyphColor> choice) {
        GridPane grid = new GridPane();
        for (int i = 0; i < count; i++) {
            int index = i;
            Button swatch = Icons.describe(new Button(), title + ": " + GlyphColor.name(index));
            swatch.getStyleClass().setAll("swatch");
            swatch.setOnAction(event -> {
                color = choice.apply(index);
                paint();
                onPick.accept(color);
            });
            swatches.add(swatch);
            grid.add(swatch, index % PER_ROW, index / PER_ROW);
        }
        Label caption = new Label(title);
        caption.getStyleClass().add("caption");
        return new VBox(caption, grid);
    }

    private void paint() {
        paint(foregrounds, color.foregroundIndex());
        paint(backgrounds, color.backgroundIndex());
    }

    private void paint(List<Button> swatches, int chosen) {

        for (int i = 0; i < swatches.size(); i++) {
            swatches.get(i)
                    .setGraphic(new Rectangle(
                            SWATCH_SIDE, SWATCH_SIDE, style.getValue().fill(i)));
            swatches.get(i).pseudoClassStateChanged(CHOSEN, i == chosen);
        }
    }
}
