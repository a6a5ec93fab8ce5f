package rawsmith.app.features.studio.shared;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Backdrop;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;
import rawsmith.render.scene.Zoom;

/** A small still of a scene, for rows and lists that have too many pictures to give each a view. */
public final class Thumbnail extends StackPane {
    /** How many times its own size a picture may be drawn: enough to stay sharp once the margins are cut off. */
    private static final int MOST_EXCESS = 4;

    private final Display display;
    private final int side;
    private final ImageView view = new ImageView();
    private @Nullable Scene shown;
    private @Nullable CompletableFuture<PixelImage> pending;

    public Thumbnail(Display display, int side) {
        this.display = display;
        this.side = side;
        getStyleClass().add("thumbnail");
        setMinSize(side, side);
        setMaxSize(side, side);
        view.setPreserveRatio(true);
        getChildren().add(view);
    }

    /** The old picture stays until the new one is drawn. Null clears it at once. */
    public void show(@Nullable Scene scene) {
        if (Objects.equals(scene, shown)) {
            return;
        }
        shown = scene;
        if (pending != null) {
            pending.cancel(false);
        }
        if (scene == null) {
            view.setImage(null);
            return;
        }
        pending = display.snapshot(scene, viewportFor(scene));
        // A renderer's failure is reported once by the display, not by each of many thumbnails.
        Futures.detach(pending.handle((picture, failure) -> picture).thenAccept(picture -> {
            if (picture != null) {
                Rectangle2D part = visiblePart(picture);
                view.setImage(Display.toImage(picture));
                view.setViewport(part);
                view.setFitWidth(Math.min(side, part.getWidth()));
                view.setFitHeight(Math.min(side, part.getHeight()));
            }
        }));
    }

    private Viewport viewportFor(Scene scene) {
        int longest = Math.max(scene.width(), scene.height());
        int most = MOST_EXCESS * side;
        if (longest <= most) {
            return Viewport.whole(scene, Math.max(1, side / longest));
        }
        Zoom zoom = Zoom.toFit(scene, most, most);
        return new Viewport(zoom.toScreen(scene.width()), zoom.toScreen(scene.height()), 0, 0, zoom, Backdrop.CLEAR);
    }

    /** Leaves out clear margins, which are most of a creature that is three cells wide for the sake of a pike. */
    private static Rectangle2D visiblePart(PixelImage picture) {
        int left = picture.width();
        int top = picture.height();
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (picture.argb(x, y) >>> 24 != 0) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x + 1);
                    bottom = y + 1;
                }
            }
        }
        return right == 0 ? new Rectangle2D(0, 0, 1, 1) : new Rectangle2D(left, top, right - left, bottom - top);
    }

    /** For tests. */
    public @Nullable Image image() {
        return view.getImage();
    }
}
