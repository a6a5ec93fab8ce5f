package rawsmith.render.scene;

import rawsmith.render.image.PixelImage;

/** A rectangle of an image, and how to draw it. Colours are swapped first and tinted second. */
public record Sprite(
        PixelImage image,
        int left,
        int top,
        int sourceWidth,
        int sourceHeight,
        Transform transform,
        Tint tint,
        PaletteSwap palette) {

    public Sprite {
        if (left < 0
                || top < 0
                || sourceWidth < 1
                || sourceHeight < 1
                || sourceWidth > image.width() - left
                || sourceHeight > image.height() - top) {
            throw new IllegalArgumentException(
                    sourceWidth + "x" + sourceHeight + " at " + left + "," + top + " is not within a " + image);
        }
    }

    public static Sprite of(PixelImage image) {
        return of(image, 0, 0, image.width(), image.height());
    }

    public static Sprite of(PixelImage image, int left, int top, int width, int height) {
        return new Sprite(image, left, top, width, height, Transform.NONE, Tint.NONE, PaletteSwap.NONE);
    }

    public Sprite with(Transform newTransform) {
        return new Sprite(image, left, top, sourceWidth, sourceHeight, newTransform, tint, palette);
    }

    public Sprite with(Tint newTint) {
        return new Sprite(image, left, top, sourceWidth, sourceHeight, transform, newTint, palette);
    }

    public Sprite with(PaletteSwap newPalette) {
        return new Sprite(image, left, top, sourceWidth, sourceHeight, transform, tint, newPalette);
    }

    /** The width as drawn, after the transform. */
    public int width() {
        return transform.swapsAxes() ? sourceHeight : sourceWidth;
    }

    /** The height as drawn, after the transform. */
    public int height() {
        return transform.swapsAxes() ? sourceWidth : sourceHeight;
    }

    /** The sprite at its own size, with its upper left corner at a point of a scene. */
    public Quad at(int x, int y) {
        return new Quad(this, x, y, width(), height());
    }

    /** Twelve floats: u and v for each of {@link Corner#VERTICES}, as fractions of the image, v from its top. */
    public float[] uvs() {
        float[] uvs = new float[2 * Corner.VERTICES.size()];
        int at = 0;
        for (Corner corner : Corner.VERTICES) {
            uvs[at++] = (left + transform.u(corner.x(), corner.y(), 1) * sourceWidth) / (float) image.width();
            uvs[at++] = (top + transform.v(corner.x(), corner.y(), 1) * sourceHeight) / (float) image.height();
        }
        return uvs;
    }
}
