package rawsmith.parser.editing.overview.reading;

/** The temperatures by which the game sorts materials, on its own scale. */
public final class Temperatures {
    /** Underground, all year. */
    public static final int ROOM = 10_015;

    public static final int FIRE = 11_000;
    public static final int MAGMA = 12_000;

    private Temperatures() {}
}
