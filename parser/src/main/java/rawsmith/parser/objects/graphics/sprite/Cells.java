package rawsmith.parser.objects.graphics.sprite;

/** A block of cells on a tile page: its top left cell and its size. The size is under 1 if corners were swapped. */
public record Cells(int x, int y, int width, int height) {
    public static Cells single(int x, int y) {
        return new Cells(x, y, 1, 1);
    }

    /** The block between two corners, both included. */
    public static Cells between(int x, int y, int x2, int y2) {
        return new Cells(x, y, span(x, x2), span(y, y2));
    }

    private static int span(int from, int to) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, (long) to - from + 1));
    }

    public int lastX() {
        return x + width - 1;
    }

    public int lastY() {
        return y + height - 1;
    }

    public boolean isSingle() {
        return width == 1 && height == 1;
    }

    public boolean isEmpty() {
        return width < 1 || height < 1;
    }

    public boolean contains(int column, int row) {
        return column >= x && column - x < width && row >= y && row - y < height;
    }

    /** Whether all of it lies on a page of that many cells. */
    public boolean fitsIn(int columns, int rows) {
        return !isEmpty() && x >= 0 && y >= 0 && width <= columns - x && height <= rows - y;
    }

    @Override
    public String toString() {
        return isSingle() ? x + ":" + y : x + ":" + y + " to " + lastX() + ":" + lastY();
    }
}
