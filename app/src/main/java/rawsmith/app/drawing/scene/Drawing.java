package rawsmith.app.drawing.scene;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.syntax.Token;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Tint;

/**
 * A picture that is ready for a renderer.
 *
 * @param scene null if nothing at all could be drawn
 * @param troubles why parts are missing or not recoloured
 * @param parts bottom first
 */
public record Drawing(@Nullable Scene scene, List<String> troubles, List<Part> parts) {
    /** A piece of the picture, and where it lies in the scene. */
    public record Part(Picture.Piece piece, Quad quad) {
        /** The line to go to for it: its own, or the argument that gives a template's layer its cell. */
        public Token token() {
            return piece.sprite().line().source(piece.sprite().lastField()).token();
        }

        /** The pixel of its image, not yet recoloured, that it puts at a point of the scene; 0 where it puts none. */
        public int paintedPixel(int x, int y) {
            if (x < quad.x() || y < quad.y() || x >= quad.x() + quad.width() || y >= quad.y() + quad.height()) {
                return 0;
            }
            int pixel = quad.sprite().image().argb(imageX(x), imageY(y));
            boolean clear = pixel >>> 24 == 0 || (quad.sprite().tint().keyed() && (pixel & 0xFFFFFF) == Tint.KEY);
            return clear ? 0 : pixel;
        }

        /** The column of its image that a column of the scene shows. */
        public int imageX(int x) {
            return quad.sprite().left() + (x - quad.x()) * quad.sprite().sourceWidth() / quad.width();
        }

        public int imageY(int y) {
            return quad.sprite().top() + (y - quad.y()) * quad.sprite().sourceHeight() / quad.height();
        }
    }

    /** The topmost part that paints a pixel of the scene, or null. */
    public @Nullable Part partAt(int x, int y) {
        for (int at = parts.size() - 1; at >= 0; at--) {
            if (parts.get(at).paintedPixel(x, y) != 0) {
                return parts.get(at);
            }
        }
        return null;
    }

    /** Some of the parts alone, where they were. */
    public Drawing only(Predicate<Part> kept) {
        List<Part> left = parts.stream().filter(kept).toList();
        return scene == null
                ? this
                : new Drawing(
                        new Scene(
                                scene.width(),
                                scene.height(),
                                left.stream().<SceneLayer>map(Part::quad).toList()),
                        troubles,
                        left);
    }
}
