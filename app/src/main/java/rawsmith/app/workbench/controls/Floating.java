package rawsmith.app.workbench.controls;

import javafx.geometry.Bounds;
import javafx.scene.layout.Region;

/** Places the boxes that float over an editor's text. */
public final class Floating {
    private static final double GAP = 3;

    /** How far a box reaches to the left of its anchor, so that its padded text starts about there. */
    private static final double OVERHANG = 10;

    private Floating() {}

    /**
     * Puts an unmanaged box on the preferred side of the anchor, or on the other if that has more room, and shrinks it to
     * fit its parent. It never covers the anchor.
     *
     * @param anchor in the coordinates of the box's parent
     */
    public static void place(Region box, Bounds anchor, boolean above, double widest) {
        box.applyCss();
        Bounds room = box.getParent().getLayoutBounds();
        double width = Math.ceil(Math.min(box.prefWidth(-1), Math.min(widest, room.getWidth() - 2 * GAP)));
        double over = anchor.getMinY() - GAP;
        double under = room.getHeight() - anchor.getMaxY() - GAP;
        double wanted = Math.ceil(box.prefHeight(width));
        boolean goesAbove = above ? wanted <= over || over > under : wanted > under && over > under;
        double height = Math.min(wanted, goesAbove ? over : under);
        box.resizeRelocate(
                Math.rint(Math.max(GAP, Math.min(anchor.getMinX() - OVERHANG, room.getWidth() - width - GAP))),
                Math.rint(goesAbove ? over - height : anchor.getMaxY() + GAP),
                width,
                height);
        box.layout();
    }
}
