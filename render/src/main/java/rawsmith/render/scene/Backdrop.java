package rawsmith.render.scene;

/**
 * What lies behind a scene, in ARGB: a checkerboard under the scene itself and a plain colour around it.
 *
 * @param square the side of a checkerboard square, in screen pixels
 */
public record Backdrop(int surround, int even, int odd, int square) {
    /** Nothing: the picture keeps the scene's transparency. */
    public static final Backdrop CLEAR = new Backdrop(0, 0, 0, 1);

    public Backdrop {
        if (square < 1) {
            throw new IllegalArgumentException("a square cannot be " + square + " pixels wide");
        }
    }
}
