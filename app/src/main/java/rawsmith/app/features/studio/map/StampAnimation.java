package rawsmith.app.features.studio.map;

/** What a stamped cell plays. */
enum StampAnimation {
    STILL("Still"),
    /** The chosen tiles in turn, in one cell. */
    TILES("Play the tiles"),
    /** A quarter turn each frame. */
    SPIN("Spin"),
    /** All eight transforms in turn. */
    TRANSFORMS("Play transforms");

    private final String label;

    StampAnimation(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
