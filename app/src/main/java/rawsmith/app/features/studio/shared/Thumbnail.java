package rawsmith.app.features.studio.shared;

import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Zoom;

/**
 * A still in a square, for lists that have too many pictures to give each a view. JavaFX blurs an image that it scales
 * or puts between pixels, so the still is zoomed here to the screen's own pixels and laid exactly on them.
 */
public final class Thumbnail extends Region {
    private static final int MAP_CELL = 32;

    private final ImageView view = new ImageView();
    private final ObservableValue<Number> outputScale = sceneProperty()
            .flatMap(javafx.scene.Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private int side;
    private @Nullable PixelImage still;

    public Thumbnail(int side) {
        getStyleClass().add("thumbnail");
        view.setManaged(false);
        view.setSmooth(false);
        getChildren().add(view);
        setSide(side);
        outputScale.subscribe((before, now) -> redraw());
        localToSceneTransformProperty().subscribe((before, now) -> layoutChildren());
    }

    public void setSide(int newSide) {
        if (newSide != side) {
            side = newSide;
            setMinSize(side, side);
            setPrefSize(side, side);
            setMaxSize(side, side);
            redraw();
        }
    }

    /** Shows one of {@link SmallPictures}; null clears it. */
    public void show(@Nullable PixelImage newStill) {
        if (!Objects.equals(still, newStill)) {
            still = newStill;
            redraw();
        }
    }

    /** For tests. */
    public @Nullable Image image() {
        return view.getImage();
    }

    private void redraw() {
        if (still == null) {
            view.setImage(null);
            return;
        }
        double scale = outputScale.getValue().doubleValue();
        Zoom zoom = SmallPictures.zoomFor(still, (int) (side * scale), Math.min(MAP_CELL, side / 2));
        PixelImage zoomed = SmallPictures.draw(Scene.of(Sprite.of(still)), zoom);
        view.setImage(Display.toImage(zoomed));
        view.setFitWidth(zoomed.width() / scale);
        view.setFitHeight(zoomed.height() / scale);
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        double scale = outputScale.getValue().doubleValue();
        Point2D corner = localToScene(0, 0);
        view.setX(Math.floor((corner.getX() + (side - view.getFitWidth()) / 2) * scale + 0.5) / scale - corner.getX());
        view.setY(Math.floor((corner.getY() + (side - view.getFitHeight()) / 2) * scale + 0.5) / scale - corner.getY());
    }
}
