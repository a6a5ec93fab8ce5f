package rawsmith.app.workbench;

/** A part of the product that plugs itself into the window. */
public interface Feature {
    /** Called once, on the JavaFX thread, soon after the first frame. Files may be open already. */
    void install(Workbench workbench);
}
