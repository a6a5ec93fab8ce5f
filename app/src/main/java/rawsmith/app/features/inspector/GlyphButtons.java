package rawsmith.app.features.inspector;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.glyph.GlyphColorPicker;
import rawsmith.app.features.studio.glyph.GlyphPicker;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.source.text.Cp437;

/** Buttons that show a glyph or a colour, and open the studio's picker for it. */
final class GlyphButtons {
    private static final double SWATCH_SIDE = 12;

    private GlyphButtons() {}

    static ArgumentControl glyph(Studio studio, String name, Consumer<String> onChange) {
        return new PickerButton(name) {
            @Override
            String label(List<String> values) {
                return values.get(0);
            }

            @Override
            @Nullable
            Node graphic(List<String> values) {
                int code = GameNumbers.tile(values.get(0));
                return code < 0 || GameNumbers.isTileLiteral(values.get(0))
                        ? null
                        : new Label(String.valueOf(Cp437.glyph(code)));
            }

            @Override
            Node picker(List<String> values, Runnable close) {
                GlyphPicker picker =
                        new GlyphPicker(studio.display(), studio.glyphs().style(), code -> {
                            close.run();
                            onChange.accept(GameNumbers.tileField(code));
                        });
                picker.show(GameNumbers.tile(values.get(0)), GlyphColor.PLAIN);
                return picker;
            }
        };
    }

    /** The values are foreground, background and brightness, or just the first and last. */
    static ArgumentControl color(Studio studio, String name, boolean hasBackground, Consumer<List<String>> onChange) {
        ObservableValue<GlyphStyle> look = studio.glyphs().style();
        return new PickerButton(name) {
            @Override
            String label(List<String> values) {
                return values.contains("") ? "" : String.join(":", values);
            }

            @Override
            @Nullable
            Node graphic(List<String> values) {
                if (values.contains("")) return null;
                HBox swatches = new HBox(swatch(look.getValue(), colorOf(values).foregroundIndex()));
                if (hasBackground)
                    swatches.getChildren()
                            .add(swatch(look.getValue(), colorOf(values).backgroundIndex()));
                return swatches;
            }

            @Override
            Node picker(List<String> values, Runnable close) {
                GlyphColorPicker picker =
                        new GlyphColorPicker(look, color -> onChange.accept(color.arguments(hasBackground)));
                picker.show(colorOf(values), hasBackground);
                return picker;
            }
        };
    }

    private static GlyphColor colorOf(List<String> values) {
        return values.contains("") ? GlyphColor.PLAIN : GlyphColor.read(values);
    }

    private static Node swatch(GlyphStyle look, int index) {
        Rectangle swatch = new Rectangle(SWATCH_SIDE, SWATCH_SIDE, look.fill(index));
        swatch.getStyleClass().add("color-sample");
        return swatch;
    }

    private abstract static class PickerButton implements ArgumentControl {
        private final Button button;
        private List<String> shown = List.of();

        PickerButton(String name) {
            button = Icons.describe(new Button(), name);
            button.setMnemonicParsing(false);
            button.getStyleClass().add("picker-button");
            button.setOnAction(event -> open());
        }

        abstract String label(List<String> values);

        abstract Node picker(List<String> values, Runnable close);

        abstract @Nullable Node graphic(List<String> values);

        private void open() {
            PopOver popOver = new PopOver();
            StackPane content = new StackPane(picker(shown, popOver::hide));
            content.getStyleClass().add("inspector-picker");
            popOver.setContentNode(content);
            popOver.getStyleClass().add("inspector-pop-over");
            // A plain rectangle: a desktop with no compositor shows a window's clear parts in white.
            popOver.setArrowSize(0);
            popOver.setCornerRadius(0);
            popOver.setDetachable(false);
            popOver.setAnimated(false);
            popOver.setArrowLocation(PopOver.ArrowLocation.RIGHT_BOTTOM);
            // Out of its window, a picker lets go of its texture.
            popOver.setOnHidden(event -> content.getChildren().clear());
            popOver.show(button);
        }

        @Override
        public Node node() {
            return button;
        }

        @Override
        public void show(List<String> values) {
            shown = values;
            button.setText(label(values).isEmpty() ? "Choose…" : label(values));
            button.setGraphic(graphic(values));
        }
    }
}
