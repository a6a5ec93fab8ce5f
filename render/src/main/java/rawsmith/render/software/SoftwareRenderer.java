package rawsmith.render.software;

import java.util.Arrays;
import java.util.Collection;
import rawsmith.render.Renderer;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Backdrop;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.Tint;
import rawsmith.render.scene.Transform;
import rawsmith.render.scene.Viewport;

/** Draws in plain Java: for machines with no OpenGL, and as the reference that OpenGL is tested against. */
public final class SoftwareRenderer implements Renderer {
    @Override
    public String description() {
        return "Software";
    }

    @Override
    public PixelImage render(Scene scene, Viewport viewport) {
        int[] frame = new int[viewport.width() * viewport.height()];
        paintBackdrop(frame, viewport, viewport.cover(scene));
        for (SceneLayer layer : scene.layers()) {
            for (Quad quad : layer.quads()) {
                Area area = viewport.cover(scene, quad);
                if (!area.isEmpty()) {
                    paint(frame, viewport, quad, area);
                }
            }
        }
        return PixelImage.wrap(viewport.width(), viewport.height(), frame);
    }

    @Override
    public void retainOnly(Collection<Scene> scenes) {
        // Nothing is kept between frames.
    }

    @Override
    public void close() {
        // Nothing is kept between frames.
    }

    private static void paintBackdrop(int[] frame, Viewport viewport, Area area) {
        Backdrop backdrop = viewport.backdrop();
        Arrays.fill(frame, backdrop.surround());
        for (int y = area.top(); y < area.bottom(); y++) {
            int row = (y - viewport.originY()) / backdrop.square();
            for (int x = area.left(); x < area.right(); x++) {
                int column = (x - viewport.originX()) / backdrop.square();
                frame[y * viewport.width() + x] = (row + column) % 2 == 0 ? backdrop.even() : backdrop.odd();
            }
        }
    }

    private static void paint(int[] frame, Viewport viewport, Quad quad, Area area) {
        Sprite sprite = quad.sprite();
        Transform transform = sprite.transform();
        boolean tinted = !sprite.tint().equals(Tint.NONE);
        int[] columns = new int[area.width()];
        for (int i = 0; i < columns.length; i++) {
            int inQuad = viewport.zoom().toScene(area.left() + i - viewport.originX()) - quad.x();
            columns[i] = inQuad * sprite.width() / quad.width();
        }
        for (int y = area.top(); y < area.bottom(); y++) {
            int row = (viewport.zoom().toScene(y - viewport.originY()) - quad.y()) * sprite.height() / quad.height();
            int at = y * viewport.width() + area.left();
            for (int column : columns) {
                int u = transform.u(column, row, sprite.sourceWidth() - 1);
                int v = transform.v(column, row, sprite.sourceHeight() - 1);
                int pixel = sprite.palette().apply(sprite.image().argb(sprite.left() + u, sprite.top() + v));
                frame[at] = Blend.over(tinted ? Blend.tint(pixel, sprite.tint()) : pixel, frame[at]);
                at++;
            }
        }
    }
}
