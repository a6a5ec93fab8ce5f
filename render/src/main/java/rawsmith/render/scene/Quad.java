package rawsmith.render.scene;

import java.util.List;

/** A sprite stretched over a rectangle of a scene, in the scene's pixels. */
public record Quad(Sprite sprite, int x, int y, int width, int height) implements SceneLayer {
    /** Keeps every sum that a renderer makes within 32 bits. */
    private static final int REACH = 1 << 15;

    public Quad {
        if (width < 1 || height < 1 || width > REACH || height > REACH) {
            throw new IllegalArgumentException("a quad cannot be " + width + "x" + height);
        }
        // Positions beyond this limit are outside every scene, so clamping changes nothing.
        x = Math.max(-REACH, Math.min(x, Scene.MAX_SIDE));
        y = Math.max(-REACH, Math.min(y, Scene.MAX_SIDE));
    }

    public Quad movedBy(int right, int down) {
        return new Quad(sprite, x + right, y + down, width, height);
    }

    @Override
    public List<Quad> quads() {
        return List.of(this);
    }
}
