package rawsmith.app.editing.editor;

import javafx.geometry.BoundingBox;
import javafx.scene.Scene;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.parser.syntax.Span;

/** Brings places in the text into sight. */
public final class Scrolling {
    private static final double LEAD = 0.35;

    private Scrolling() {}

    /** Selects the span, as far as the text reaches. A line that was out of sight comes to rest above the middle. */
    public static void select(FoldingArea area, Span span) {
        area.unfold(Span.at(span.start()));
        area.unfold(Span.at(span.end()));
        int start = Math.min(span.start(), area.getLength());
        area.selectRange(start, Math.min(span.end(), area.getLength()));
        int line = area.rowAt(start);
        Scene scene = area.getScene();
        if (area.getHeight() == 0 && scene != null) {
            // A tab that has only just opened does not know its size yet.
            scene.getRoot().applyCss();
            scene.getRoot().layout();
        }
        if (area.allParToVisibleParIndex(line).isEmpty()) {
            area.scrollXToPixel(0);
            // Asking to show a region as high as the editor fixes where the line lands.
            area.showParagraphRegion(line, new BoundingBox(0, -area.getHeight() * LEAD, 0, area.getHeight()));
            // The area has one place to scroll to, which following the caret would replace.
            area.layout();
        }
        area.requestFollowCaret();
        // Now, since colouring makes the rows anew, and an area that finds none in sight puts the caret at the top.
        area.layout();
    }
}
