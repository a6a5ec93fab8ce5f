package rawsmith.app.editing.editor;

import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.EditorPlugin;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.app.workbench.text.TextChange;

/**
 * Makes room to the right in large steps while a long line is typed. Left alone, the area widens and scrolls by one
 * letter at a time, and lays out and paints every line in sight for each.
 */
public final class LongLineScroll implements EditorPlugin {
    /** The share of the area's width that one step adds. */
    private static final double STEP = 0.4;

    /** A step is taken when the caret or the line's end comes this near the edge, in pixels. */
    private static final double MARGIN = 48;

    @Override
    public void install(Editor editor) {
        Room room = new Room(editor.area());
        editor.addGutter(room::anchor);
        editor.own(editor.document().onChange(room::changed));
    }

    private static final class Room {
        private final FoldingArea area;
        private int line = -1;
        private double width;
        private @Nullable Region row;

        Room(FoldingArea area) {
            this.area = area;
        }

        /** An empty node in the gutter, which is the one public way to a line's row before that is measured. */
        @Nullable
        Node anchor(int index) {
            if (index != line) {
                return null;
            }
            Node anchor = new Group();
            anchor.setManaged(false);
            anchor.parentProperty().flatMap(Node::parentProperty).subscribe(parent -> {
                if (parent instanceof Region box && index == line) {
                    row = box;
                    box.setMinWidth(width > 0 && !area.isWrapText() ? width : Region.USE_COMPUTED_SIZE);
                }
            });
            return anchor;
        }

        void changed(TextChange change) {
            boolean isKey = change.isKeystroke() && !change.touchesLineEnd();
            int changedLine = isKey ? area.rowAt(change.offset()) : -1;
            if (changedLine != line) {
                line = changedLine;
                width = 0;
            }
            if (isKey && area.getScene() != null) {
                Frames.afterNext(area.getScene(), this::step);
            }
        }

        private void step() {
            Node text = row == null || row.getScene() == null ? null : row.lookup(".paragraph-text");
            if (text == null || area.isWrapText() || !area.isFocused() || area.getCurrentParagraph() != line) {
                return;
            }
            double end = text.getLayoutX() + text.prefWidth(-1);
            if (end + MARGIN > Math.max(width, area.getWidth())) {
                width = end + MARGIN + STEP * area.getWidth();
                return;
            }
            double edge = area.localToScreen(area.getLayoutBounds()).getMaxX();
            if (area.getCaretBounds()
                    .filter(caret -> caret.getMaxX() + MARGIN / 2 > edge)
                    .isPresent()) {
                area.scrollXBy(STEP * area.getWidth());
            }
        }
    }
}
