package rawsmith.app.features.studio.sprite;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.objects.graphics.SpritePalette;

/** The rows of one of the sprite's palettes. Choosing a row recolours the figure. */
final class PaletteView extends VBox {
    private static final double STRIP_HEIGHT = 10;
    private static final double WIDEST_SWATCH = 14;

    private final ComboBox<String> names = Icons.describe(new ComboBox<>(), "Which palette to show");
    private final ListView<Integer> rows = new ListView<>();
    private final Label placeholder = new Label();
    private final CheckBox marking = new CheckBox();
    private final ReadOnlyObjectWrapper<@Nullable ShownPalette> chosen = new ReadOnlyObjectWrapper<>();
    private @Nullable SpriteTabState state;
    private boolean updating;

    PaletteView(Consumer<SpriteWishes.@Nullable Row> recolor) {
        names.valueProperty().subscribe((before, id) -> {
            if (!updating) {
                recolor.accept(null);
                show(state, id);
            }
        });
        placeholder.getStyleClass().add("sprite-hint");
        rows.getStyleClass().add("palette-rows");
        rows.setAccessibleText("Rows of the palette");
        rows.setPlaceholder(placeholder);
        rows.setCellFactory(view -> new RowCell());
        rows.getSelectionModel().selectedItemProperty().subscribe((before, row) -> {
            if (!updating && row != null) {
                recolor.accept(new SpriteWishes.Row(names.getValue(), row));
            }
        });
        marking.setSelected(true);
        marking.setWrapText(true);
        marking.setMinHeight(USE_PREF_SIZE);
        marking.getStyleClass().add("near-misses");
        Icons.describe(
                marking,
                "Mark the pixels that are nearly, but not exactly, a colour of the palette. The game will not change them.");
        setVgrow(rows, Priority.ALWAYS);
        getChildren().addAll(ToolbarParts.bar(ToolbarParts.stretched(names)), rows, marking);
    }

    ReadOnlyObjectProperty<@Nullable ShownPalette> chosen() {
        return chosen.getReadOnlyProperty();
    }

    BooleanProperty marking() {
        return marking.selectedProperty();
    }

    void showMisses(int count) {
        marking.setText(count == 0 ? "No pixel is slightly off" : Counts.of(count, "pixel") + " slightly off");
    }

    /** It goes to the palette of what the caret has come to, and otherwise stays. */
    void show(@Nullable SpriteTabState next) {
        String wanted = next == null ? "" : ofCaret(next);
        boolean moved = !wanted.isEmpty() && (state == null || !wanted.equals(ofCaret(state)));
        show(next, moved ? wanted : names.getValue());
    }

    private void show(@Nullable SpriteTabState next, @Nullable String id) {
        state = next;
        List<ShownPalette> palettes = next == null ? List.of() : next.palettes();
        ShownPalette palette = palettes.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .or(() -> palettes.stream().findFirst())
                .orElse(null);
        updating = true;
        List<String> ids = palettes.stream().map(ShownPalette::id).toList();
        if (!ids.equals(names.getItems())) {
            names.getItems().setAll(ids);
        }
        names.setValue(palette == null ? null : palette.id());
        placeholder.setText(palette == null ? "" : palette.trouble());
        chosen.set(palette);
        int count = palette == null ? 0 : palette.rows();
        if (count != rows.getItems().size()) {
            rows.getItems().setAll(IntStream.range(0, count).boxed().toList());
        }
        rows.refresh();
        if (next != null && palette != null && next.wishes().row() == null) {
            select(rowInUse(next, palette.palette()));
        }
        updating = false;
    }

    private void select(int row) {
        if (row != rows.getSelectionModel().getSelectedIndex()) {
            rows.getSelectionModel().clearAndSelect(row);
            rows.scrollTo(Math.max(0, row - 1));
        }
    }

    /** The row of the layer at the caret, else of the topmost part that the palette is for; -1 if there is none. */
    private static int rowInUse(SpriteTabState shown, SpritePalette palette) {
        return Stream.concat(shown.drawing().parts().stream(), caretPart(shown).stream())
                .map(Drawing.Part::piece)
                .filter(palette::appliesTo)
                .reduce((lower, upper) -> upper)
                .map(palette::rowOf)
                .orElse(-1);
    }

    private static String ofCaret(SpriteTabState shown) {
        return caretPart(shown)
                .flatMap(part -> shown.palettes().stream()
                        .filter(each -> each.palette().appliesTo(part.piece()))
                        .findFirst())
                .map(ShownPalette::id)
                .orElse(shown.caretPalette());
    }

    private static Optional<Drawing.Part> caretPart(SpriteTabState shown) {
        return Optional.ofNullable(shown.atCaret()).map(CaretLayer::part);
    }

    private final class RowCell extends ListCell<Integer> {
        private final Canvas strip = new Canvas(0, STRIP_HEIGHT);

        private final Label name = new Label();
        private final VBox lines = new VBox(name, strip);

        RowCell() {
            setPrefWidth(0);
            lines.setAlignment(Pos.CENTER_LEFT);
            widthProperty().subscribe(width -> paint());
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            paint();
        }

        private void paint() {
            ShownPalette palette = chosen.get();
            Integer row = getItem();
            name.setText(row == null || palette == null ? "" : row + "  " + palette.nameOf(row));
            setAccessibleText(name.getText());
            setGraphic(row == null ? null : lines);
            int[] colors = row == null || palette == null ? new int[0] : palette.colors(row);
            double room = Math.max(0, getWidth() - snappedLeftInset() - snappedRightInset());
            double swatch = Math.min(WIDEST_SWATCH, room / Math.max(1, colors.length));
            strip.setWidth(room);
            name.setMaxWidth(room);
            GraphicsContext pen = strip.getGraphicsContext2D();
            pen.clearRect(0, 0, room, STRIP_HEIGHT);
            for (int at = 0; at < colors.length; at++) {
                pen.setFill(Color.rgb(colors[at] >> 16, (colors[at] >> 8) & 0xFF, colors[at] & 0xFF));
                pen.fillRect(Math.floor(at * swatch), 0, Math.ceil(swatch), STRIP_HEIGHT);
            }
        }
    }
}
