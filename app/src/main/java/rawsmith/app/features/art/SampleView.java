package rawsmith.app.features.art;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.features.studio.shared.SmallPictures;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.parser.checks.holes.Hole;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.solver.LayerSolution;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;

/** A picture of one individual, with a caption. */
final class SampleView extends VBox {
    /** The still is null if nothing is drawn, and the troubles then say why, if it is for want of an image. */
    record Drawn(String caption, @Nullable PixelImage still, List<String> troubles) {
        /** Not for the JavaFX thread. */
        static Drawn of(Hole.Sample sample, Graphics graphics, ImageSource images) {
            SpriteVariant variant = sample.variant();
            if (variant == null) {
                return new Drawn(sample.caption(), null, List.of());
            }
            PreparedSprite sprite = graphics.prepare(variant);
            Drawing drawing = new SceneBuilder(
                            images,
                            SceneBuilder.usualColors(graphics.workspace().version()))
                    .draw(sprite.picture(sprite.complete(dressedToShow(sample.individual(), sprite))));
            Scene scene = drawing.scene();
            return new Drawn(sample.caption(), scene == null ? null : SmallPictures.of(scene), drawing.troubles());
        }

        /** Layers often draw an item only in certain materials, so the item is made of the first that works. */
        private static Individual dressedToShow(Individual individual, PreparedSprite sprite) {
            Map<Trait, List<String>> kept = new HashMap<>();
            individual.traits().forEach((trait, value) -> kept.put(trait, List.of(value)));
            for (Layer layer : sprite.layers()) {
                ItemCondition worn = layer.wornItem();
                if (worn != null
                        && individual.items().stream().anyMatch(worn::names)
                        && sprite.solve(layer, individual, kept) instanceof LayerSolution.Shown shown) {
                    return shown.described();
                }
            }
            return individual;
        }
    }

    private final Thumbnail picture;
    private final Label empty = Rows.wrapped("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Label caption = Rows.label("", Styles.TEXT_SMALL);
    private final Tooltip whole = new Tooltip();

    SampleView(String id, int side) {
        setId(id);
        getStyleClass().add("art-sample");
        picture = new Thumbnail(side);
        empty.setMaxWidth(side);
        empty.setTextAlignment(TextAlignment.CENTER);
        caption.setMaxWidth(side);
        caption.setAlignment(Pos.CENTER);
        caption.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Tooltip.install(this, whole);
        getChildren().addAll(new StackPane(picture, empty), caption);
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void show(@Nullable Drawn drawn) {
        setVisible(drawn != null);
        picture.show(drawn == null ? null : drawn.still());
        if (drawn != null) {
            caption.setText(drawn.caption());
            empty.setText(
                    drawn.still() != null
                            ? ""
                            : drawn.troubles().isEmpty() ? "Nothing is drawn" : "Its images are missing");
            whole.setText((drawn.caption() + "\n" + String.join("\n", drawn.troubles())).strip());
        }
    }
}
