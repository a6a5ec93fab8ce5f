package rawsmith.render.scene;

import java.util.List;

/** An immutable picture to draw: layers painted in order, the first at the bottom, and cut off at the scene's edge. */
public record Scene(int width, int height, List<SceneLayer> layers) {
    /** The longest side of a scene. */
    public static final int MAX_SIDE = 1 << 16;

    public Scene {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new IllegalArgumentException("a scene cannot be " + width + "x" + height);
        }
        layers = List.copyOf(layers);
    }

    /** One sprite alone, at its own size. */
    public static Scene of(Sprite sprite) {
        return new Scene(sprite.width(), sprite.height(), List.of(sprite.at(0, 0)));
    }
}
