package rawsmith.app.features.studio.gallery;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.Daemons;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.features.studio.shared.SmallPictures;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Scene;

/** Prepares the gallery's pictures on a thread of its own, and keeps only the most recently used images in memory. */
final class GalleryPainter implements AutoCloseable {
    private static final int IMAGES_KEPT = 48;

    /**
     * One variant's picture.
     *
     * @param scene null, like the still, if nothing could be drawn
     * @param trouble the first reason why something is missing; else empty
     */
    record Painted(@Nullable Scene scene, @Nullable PixelImage still, String trouble) {}

    private final Studio studio;
    private final ImageSet images;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("gallery"));
    /** Oldest first. Only the painter's thread touches it. */
    private final Set<Path> recent = new LinkedHashSet<>();

    GalleryPainter(Studio studio, Runnable onImageChange) {
        this.studio = studio;
        this.images = studio.images().newSet(onImageChange);
    }

    /** Draws a typical individual. The future completes on the JavaFX thread; cancelling it early spares the work. */
    CompletableFuture<Painted> draw(Graphics graphics, SpriteVariant variant) {
        ColorScheme colors = studio.glyphs().style().getValue().colors();
        CompletableFuture<Painted> result = new CompletableFuture<>();
        thread.execute(() -> {
            if (!result.isDone()) {
                Painted painted = paint(graphics, variant, new SceneBuilder(images::read, colors), this::keep);
                Platform.runLater(() -> result.complete(painted));
            }
        });
        return result;
    }

    /** Draws a typical individual on the caller's thread, telling it first which images that takes. */
    static Painted paint(Graphics graphics, SpriteVariant variant, SceneBuilder scenes, Consumer<Set<Path>> needed) {
        PreparedSprite prepared = graphics.prepare(variant);
        Picture picture = prepared.picture(prepared.complete(Individual.PLAIN));
        needed.accept(picture.images());
        Drawing drawing = scenes.draw(picture);
        Scene scene = drawing.scene();
        return new Painted(
                scene,
                scene == null ? null : SmallPictures.of(scene),
                drawing.troubles().stream().findFirst().orElse(""));
    }

    private void keep(Set<Path> used) {
        recent.removeAll(used);
        recent.addAll(used);
        while (recent.size() > Math.max(IMAGES_KEPT, used.size())) {
            recent.remove(recent.iterator().next());
        }
        images.use(recent);
    }

    /** Lets every image go, once the work in hand is done. */
    void rest() {
        thread.execute(() -> {
            recent.clear();
            images.use(recent);
        });
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
