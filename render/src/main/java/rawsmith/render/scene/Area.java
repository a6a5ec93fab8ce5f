package rawsmith.render.scene;

/** A rectangle of pixels. The right and bottom edges are just outside it. */
public record Area(int left, int top, int right, int bottom) {
    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    public boolean overlaps(Area other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** The smallest area that holds both. */
    public Area union(Area other) {
        return new Area(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** The part that lies in a rectangle of this size at the origin. */
    Area within(int width, int height) {
        return new Area(clamp(left, width), clamp(top, height), clamp(right, width), clamp(bottom, height));
    }

    private static int clamp(int value, int limit) {
        return Math.max(0, Math.min(value, limit));
    }
}
