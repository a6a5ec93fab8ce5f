package rawsmith.app.features.studio.shared;

import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Backdrop;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Viewport;
import rawsmith.render.scene.Zoom;
import rawsmith.render.software.SoftwareRenderer;

/** Small pictures made with no window and no driver, so on any thread: for thumbnails and contact sheets. */
public final class SmallPictures {
    /** A larger scene is shrunk to this first. */
    private static final int LONGEST = 512;

    private SmallPictures() {}

    /** A scene without its clear margins, which are most of a creature that is three cells wide for its pike. */
    public static PixelImage of(Scene scene) {
        int divisor = divisor(Math.max(scene.width(), scene.height()), LONGEST);
        return trimmed(draw(scene, new Zoom(1, divisor)));
    }

    /** A still at the whole zoom that best fills a square. One smaller than a map cell is zoomed as a cell would be. */
    public static Zoom zoomFor(PixelImage still, int side, int cell) {
        int longest = Math.max(still.width(), still.height());
        return longest > side
                ? new Zoom(1, divisor(longest, side))
                : new Zoom(Math.max(1, side / Math.max(longest, cell)), 1);
    }

    public static PixelImage draw(Scene scene, Zoom zoom) {
        return new SoftwareRenderer()
                .render(
                        scene,
                        new Viewport(
                                zoom.toScreen(scene.width()),
                                zoom.toScreen(scene.height()),
                                0,
                                0,
                                zoom,
                                Backdrop.CLEAR));
    }

    private static int divisor(int length, int room) {
        return (length + room - 1) / room;
    }

    private static PixelImage trimmed(PixelImage picture) {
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
        return right == 0
                ? picture
                : draw(Scene.of(Sprite.of(picture, left, top, right - left, bottom - top)), Zoom.ACTUAL);
    }
}
