package rawsmith.render.scene;

import java.util.List;

/** A corner of a tile's quad. */
public enum Corner {
    UPPER_RIGHT(1, 0),
    UPPER_LEFT(0, 0),
    LOWER_LEFT(0, 1),
    LOWER_RIGHT(1, 1);

    /** The six vertices of the two triangles, in the order of {@link Sprite#uvs()}. */
    public static final List<Corner> VERTICES =
            List.of(UPPER_RIGHT, UPPER_LEFT, LOWER_LEFT, UPPER_RIGHT, LOWER_LEFT, LOWER_RIGHT);

    private final int x;
    private final int y;

    Corner(int x, int y) {
        this.x = x;
        this.y = y;
    }

    /** 0 on the left, 1 on the right. */
    public int x() {
        return x;
    }

    /** 0 at the top, 1 at the bottom. */
    public int y() {
        return y;
    }
}
