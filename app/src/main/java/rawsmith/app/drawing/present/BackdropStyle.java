package rawsmith.app.drawing.present;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import rawsmith.render.scene.Backdrop;

/** An invisible node through which the stylesheet colours a view's backdrop. */
final class BackdropStyle extends Region {
    private static final int SQUARE = 8;
    private static final StyleablePropertyFactory<BackdropStyle> STYLES =
            new StyleablePropertyFactory<>(Region.getClassCssMetaData());

    private final StyleableProperty<Color> surround =
            STYLES.createStyleableColorProperty(this, "surround", "-surround", style -> style.surround, Color.GRAY);
    private final StyleableProperty<Color> even =
            STYLES.createStyleableColorProperty(this, "even", "-checker-even", style -> style.even, Color.WHITE);
    private final StyleableProperty<Color> odd =
            STYLES.createStyleableColorProperty(this, "odd", "-checker-odd", style -> style.odd, Color.LIGHTGRAY);

    BackdropStyle(Runnable onChange) {
        getStyleClass().add("backdrop");
        setMouseTransparent(true);
        for (StyleableProperty<Color> color : List.of(surround, even, odd)) {
            ((ObservableValue<?>) color).addListener((property, before, after) -> onChange.run());
        }
    }

    Backdrop backdrop(double outputScale) {
        return new Backdrop(opaque(surround), opaque(even), opaque(odd), (int) Math.ceil(SQUARE * outputScale));
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLES.getCssMetaData();
    }

    private static int opaque(StyleableProperty<Color> property) {
        Color color = property.getValue();
        return 0xFF000000 | level(color.getRed()) << 16 | level(color.getGreen()) << 8 | level(color.getBlue());
    }

    private static int level(double fraction) {
        return (int) Math.round(255 * fraction);
    }
}
