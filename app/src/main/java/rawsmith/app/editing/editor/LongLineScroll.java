package rawsmith.app.editing.editor;

import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.EditorPlugin;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.app.workbench.text.TextChange;

/**
 * Widens and scrolls the area in large steps. Left alone, it is exactly as wide as its widest row, so each key in that
 * row makes it measure, lay out and paint every row in sight several times.
 */
public final class LongLineScroll implements EditorPlugin {
    /** The share of the area's width that one step adds. */
    private static final double STEP = 0.4;

    /** A step is taken when the caret or the line's end comes this near the edge, in pixels. */
    private static final double MARGIN = 48;

    private static final PseudoClass HAS_CARET = PseudoClass.getPseudoClass("has-caret");

    @Override
    public void install(Editor editor) {
        Room room = new Room(editor.area());
        editor.own(editor.document().onChange(room::changed));
    }

    private static final class Room {
        private final FoldingArea area;
        private final ObservableList<Node> rows;

        /** The least width of every row; 0 as long as all have fitted in the area. */
        private double width;

        Room(FoldingArea area) {
            this.area = area;
            rows = area.rowNodes();
            // A new row is styled by now, but the area has yet to measure it.
            Lists.follow(rows, this::added, row -> {});
            area.wrapTextProperty().subscribe((before, now) -> setWidth(0));
        }

        private void added(Node row) {
            makeRoomFor(row.prefWidth(-1));
            stretch(row);
        }

        private boolean makeRoomFor(double needed) {
            boolean lacking = !area.isWrapText() && area.getWidth() > 0 && needed > Math.max(width, area.getWidth());
            if (lacking) {
                setWidth(Math.ceil(needed + STEP * area.getWidth()));
            }
            return lacking;
        }

        private void setWidth(double wanted) {
            width = wanted;
            rows.forEach(this::stretch);
        }

        private void stretch(Node row) {
            ((Region) row).setMinWidth(width > 0 ? width : Region.USE_COMPUTED_SIZE);
        }

        /** Steps are taken ahead of need and after the letter's frame, so that no key waits for one. */
        void changed(TextChange change) {
            if ((change.isKeystroke() || change.touchesLineEnd()) && area.getScene() != null) {
                Frames.afterNext(area.getScene(), this::step);
            }
        }

        private void step() {
            if (area.getScene() == null || area.isWrapText() || !area.isFocused()) {
                return;
            }
            Node row = rows.stream()
                    .filter(each -> each.getPseudoClassStates().contains(HAS_CARET))
                    .findFirst()
                    .orElse(null);
            if (row == null || makeRoomFor(row.prefWidth(-1) + MARGIN)) {
                return;
            }
            Bounds sight = area.localToScreen(area.getLayoutBounds());
            area.getCaretBounds().ifPresent(caret -> {
                double scrolled = area.getEstimatedScrollX();
                double column = caret.getMaxX() - sight.getMinX();
                if (column + MARGIN / 2 > sight.getWidth()) {
                    area.scrollXBy(STEP * sight.getWidth());
                } else if (scrolled > 0 && scrolled + column < (1 - STEP / 2) * sight.getWidth()) {
                    // The caret would be well in sight with the starts of the lines.
                    area.scrollXToPixel(0);
                }
            });
        }
    }
}
