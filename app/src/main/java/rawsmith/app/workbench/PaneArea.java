package rawsmith.app.workbench;

/** A place beside the editor that holds panes as tabs. An area with no panes takes no room. */
public enum PaneArea {
    /** Top left: the mod tree. */
    FILES,
    /** Beneath the mod tree. */
    LEFT,
    /** Top right. */
    PREVIEW,
    /** Beneath the preview. */
    INSPECTOR,
    /** Along the bottom, beside Problems. */
    BOTTOM
}
