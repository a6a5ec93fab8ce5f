package rawsmith.app.drawing.present;

/** The ways that pictures reach the window, in the order they are tried. */
public enum RenderPath {
    DRIFTFX("DriftFX", "DriftFX with OpenGL"),
    OPENGL("OpenGL", "PixelBuffer with OpenGL"),
    SOFTWARE("Software", "PixelBuffer with the software renderer");

    private final String label;
    private final String presenter;

    RenderPath(String label, String presenter) {
        this.label = label;
        this.presenter = presenter;
    }

    /** The short name, for the status bar. */
    public String label() {
        return label;
    }

    /** The full name, for About. */
    public String presenter() {
        return presenter;
    }
}
