package rawsmith.render.scene;

/**
 * The eight ways to lay a tile on its quad. Each says where a point (x, y) of the quad reads the tile: exchange x and y
 * or not, then mirror u, v, both or neither.
 */
public enum Transform {
    NONE("none", false, false, false),
    FLIP_HORIZONTAL("flip-horizontal", false, true, false),
    FLIP_VERTICAL("flip-vertical", false, false, true),
    ROTATE_90_LEFT("rotate-90-left", true, true, false),
    ROTATE_90_LEFT_MIRROR("rotate-90-left-mirror", true, true, true),
    ROTATE_180("rotate-180", false, true, true),
    ROTATE_90_RIGHT("rotate-90-right", true, false, true),
    ROTATE_90_RIGHT_MIRROR("rotate-90-right-mirror", true, false, false);

    private final String label;
    private final boolean swapsAxes;
    private final boolean mirrorsU;
    private final boolean mirrorsV;

    Transform(String label, boolean swapsAxes, boolean mirrorsU, boolean mirrorsV) {
        this.label = label;
        this.swapsAxes = swapsAxes;
        this.mirrorsU = mirrorsU;
        this.mirrorsV = mirrorsV;
    }

    /** The name on the command line and in the window. */
    public String label() {
        return label;
    }

    /** Whether the tile's width and height change places. */
    public boolean swapsAxes() {
        return swapsAxes;
    }

    public boolean mirrorsU() {
        return mirrorsU;
    }

    public boolean mirrorsV() {
        return mirrorsV;
    }

    /** The column that point (x, y) of the quad shows, of a tile whose last column is {@code last}. */
    public int u(int x, int y, int last) {
        int along = swapsAxes ? y : x;
        return mirrorsU ? last - along : along;
    }

    /** The row that point (x, y) of the quad shows, of a tile whose last row is {@code last}. */
    public int v(int x, int y, int last) {
        int along = swapsAxes ? x : y;
        return mirrorsV ? last - along : along;
    }

    /** The one transform that equals this one followed by {@code next}. */
    public Transform then(Transform next) {
        return of(
                swapsAxes != next.swapsAxes,
                mirrorsU != (swapsAxes ? next.mirrorsV : next.mirrorsU),
                mirrorsV != (swapsAxes ? next.mirrorsU : next.mirrorsV));
    }

    private static Transform of(boolean swapsAxes, boolean mirrorsU, boolean mirrorsV) {
        for (Transform transform : values()) {
            if (transform.swapsAxes == swapsAxes && transform.mirrorsU == mirrorsU && transform.mirrorsV == mirrorsV) {
                return transform;
            }
        }
        throw new AssertionError("all eight combinations are listed");
    }
}
