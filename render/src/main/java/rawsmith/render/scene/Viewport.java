package rawsmith.render.scene;

/**
 * A window on a scene, in screen pixels.
 *
 * @param originX where the scene's left edge is; negative if it is off to the left
 * @param originY where the scene's top edge is
 */
public record Viewport(int width, int height, int originX, int originY, Zoom zoom, Backdrop backdrop) {
    public Viewport {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a viewport cannot be " + width + "x" + height);
        }
    }

    /** Exactly the scene, enlarged, with nothing behind it. */
    public static Viewport whole(Scene scene, int scale) {
        return new Viewport(scene.width() * scale, scene.height() * scale, 0, 0, new Zoom(scale, 1), Backdrop.CLEAR);
    }

    /** A rectangle of this viewport as one of its own. */
    public Viewport part(Area area) {
        return new Viewport(area.width(), area.height(), originX - area.left(), originY - area.top(), zoom, backdrop);
    }

    /** The screen pixels that the scene covers. */
    public Area cover(Scene scene) {
        return cover(new Area(0, 0, scene.width(), scene.height()));
    }

    /** The screen pixels that a quad covers, within the scene. */
    public Area cover(Scene scene, Quad quad) {
        Area area = new Area(quad.x(), quad.y(), quad.x() + quad.width(), quad.y() + quad.height());
        return cover(area.within(scene.width(), scene.height()));
    }

    private Area cover(Area area) {
        return new Area(
                        originX + zoom.toScreen(area.left()),
                        originY + zoom.toScreen(area.top()),
                        originX + zoom.toScreen(area.right()),
                        originY + zoom.toScreen(area.bottom()))
                .within(width, height);
    }
}
