package rawsmith.app.features.studio.map;

import atlantafx.base.theme.Styles;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.features.studio.glyph.GlyphColorPicker;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.render.scene.Tint;

/** The brush's colours: none, a foreground, or a foreground and a background as a glyph has. */
final class TintMenu extends MenuButton {
    private final ObservableValue<GlyphStyle> style;
    private final ObjectProperty<@Nullable Tint> tint;
    private final CheckMenuItem colored = new CheckMenuItem("Colour the Tiles");
    private final CheckMenuItem backed = new CheckMenuItem("Fill the Background");
    private GlyphColor color = GlyphColor.PLAIN;

    TintMenu(ObservableValue<GlyphStyle> style, ObjectProperty<@Nullable Tint> tint) {
        super(null, new FontIcon(Feather.DROPLET));
        this.style = style;
        this.tint = tint;
        Icons.describe(this, "Colours of the brush");
        getStyleClass().addAll(Styles.FLAT, "icon-button");
        CustomMenuItem swatches = new CustomMenuItem(new GlyphColorPicker(style, this::pick), false);
        swatches.getStyleClass().add("swatch-item");
        getItems().addAll(colored, backed, swatches);
        backed.disableProperty().bind(colored.selectedProperty().not());
        colored.selectedProperty().subscribe(on -> apply());
        backed.selectedProperty().subscribe(on -> apply());
    }

    private void pick(GlyphColor picked) {
        backed.setSelected(backed.isSelected() || picked.background() != color.background());
        color = picked;
        colored.setSelected(true);
        apply();
    }

    private void apply() {
        Tint glyph = color.tint(style.getValue().colors());
        tint.set(!colored.isSelected() ? null : backed.isSelected() ? glyph : Tint.multiply(glyph.foreground()));
    }
}
