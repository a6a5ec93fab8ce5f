package rawsmith.app.features.overview;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.overview.OverviewViewModel.Shown;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.features.studio.shared.SmallPictures;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.VariantChooser;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.syntax.Token;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;

/** The sprite beside an overview's title. It takes no room when the object has none that can be drawn. */
final class OverviewSprite extends StackPane {
    private static final int SIDE = 64;

    private record Drawn(@Nullable SpriteIndex index, @Nullable PixelImage still, @Nullable Token source) {
        static final Drawn NOTHING = new Drawn(null, null, null);
    }

    private final Studio studio;
    private final PhraseLinks links;
    private final ImageSet images;
    private final Refresher<Drawn> refresher;
    private @Nullable Shown shown;
    private Drawn drawn = Drawn.NOTHING;

    OverviewSprite(Studio studio, PhraseLinks links) {
        this.studio = studio;
        this.links = links;
        refresher = new Refresher<>(studio.workbench().tasks(), "Drawing the sprite", this::job, this::draw);
        images = studio.images().newSet(refresher::request);
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void show(@Nullable Shown next) {
        if (next == null
                || shown == null
                || !next.subject().label().equals(shown.subject().label())) {
            draw(new Drawn(drawn.index, null, null));
        }
        shown = next;
        refresher.request();
    }

    private Supplier<Drawn> job() {
        Shown of = shown;
        SpriteIndex earlier = drawn.index;
        SceneBuilder scenes = new SceneBuilder(
                images::read, studio.glyphs().style().getValue().colors());
        return () -> {
            SpriteIndex index = of == null ? null : SpriteIndex.of(of.analysis().meanings(), earlier);
            if (of == null || index == null || !of.subject().material().isEmpty()) {
                images.use(List.of());
                return new Drawn(index, null, null);
            }
            VariantChooser chooser =
                    index.chooser(SpriteIndex.ownerOf(of.subject().object()));
            String caste = of.subject().caste();
            Individual individual = caste.isEmpty() ? Individual.PLAIN : Individual.PLAIN.with(Trait.CASTE, caste);
            SpriteVariant variant = caste.isEmpty() ? null : chooser.choose(SpriteUse.DEFAULT, individual);
            variant = variant != null ? variant : chooser.usual();
            if (variant == null) {
                images.use(List.of());
                return new Drawn(index, null, null);
            }
            PreparedSprite prepared = index.graphics().prepare(variant);
            Picture picture = prepared.picture(prepared.complete(individual));
            images.use(picture.images());
            Scene scene = scenes.draw(picture).scene();
            return new Drawn(index, scene == null ? null : SmallPictures.of(scene), variant.token());
        };
    }

    private void draw(Drawn next) {

        drawn = next;
        setVisible(next.still != null);
        if (next.still == null) {
            getChildren().clear();
        } else {
            Thumbnail thumbnail = new Thumbnail(SIDE);
            thumbnail.show(next.still);
            getChildren().setAll(links.linked(thumbnail, new Phrase("Its sprite", next.source), ""));
        }
    }
}
