package rawsmith.app.features.ide.assist;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import rawsmith.app.drawing.scene.ImageFiles;
import rawsmith.app.features.studio.shared.SmallPictures;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.editing.assist.Completion;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;

/** Draws the swatches, glyphs and thumbnails of completions and hovers. */
public final class PictureViews {
    private final Studio studio;

    public PictureViews(Studio studio) {
        this.studio = studio;
    }

    Node of(Completion.Picture picture, int side) {
        if (picture instanceof Completion.Swatch swatch) {
            return swatch(swatch.rgb(), side);
        }
        GlyphStyle look = studio.glyphs().style().getValue();
        if (picture instanceof Completion.SchemeColor color) {
            return swatch(look.colors().rgb(color.index()), side);
        }
        Thumbnail thumbnail = new Thumbnail(side);
        if (picture instanceof Completion.Glyph glyph) {
            thumbnail.show(SmallPictures.of(Scene.of(look.glyph(glyph.code(), GlyphColor.PLAIN))));
        } else if (picture instanceof Completion.Thumbnail image) {
            Futures.detach(studio.workbench()
                    .tasks()
                    .run("Reading an image", progress -> read(image.image()))
                    .thenAccept(still -> still.ifPresent(thumbnail::show)));
        }
        return thumbnail;
    }

    // A broken image has its own problem, and needs no second message for a thumbnail.
    private static Optional<PixelImage> read(Path image) {
        try {
            return Optional.of(SmallPictures.of(Scene.of(Sprite.of(ImageFiles.read(image)))));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Node swatch(int rgb, int side) {
        int size = Math.min(side - 4, 32);
        Rectangle swatch = new Rectangle(size, size, Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff));
        swatch.getStyleClass().add("ide-swatch");
        return swatch;
    }
}
