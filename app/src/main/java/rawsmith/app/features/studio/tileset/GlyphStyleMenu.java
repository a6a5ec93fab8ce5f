package rawsmith.app.features.studio.tileset;

import atlantafx.base.theme.Styles;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.MenuItems;

/** The gear button that names the tileset and the colours in use, and lets the user choose others. */
public final class GlyphStyleMenu extends MenuButton {
    public GlyphStyleMenu(CurrentGlyphStyle styles) {
        super(null, new FontIcon(Feather.SETTINGS));
        Icons.describe(this, "Tileset and colours");
        getStyleClass().addAll(Styles.FLAT, "icon-button");
        MenuItem source = new MenuItem();
        source.setMnemonicParsing(false);
        source.setDisable(true);
        source.textProperty().bind(styles.style().map(GlyphStyle::source));
        getItems()
                .addAll(
                        source,
                        new SeparatorMenuItem(),
                        MenuItems.plain("Choose a Tileset…", styles::chooseTileset),
                        MenuItems.plain("Choose a colors.txt…", styles::chooseColors),
                        MenuItems.plain("Use the Game's Own", styles::forgetChoices));
    }
}
