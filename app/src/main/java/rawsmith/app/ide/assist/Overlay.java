package rawsmith.app.ide.assist;

import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.workbench.Editor;

/** A box that floats by a character. It lies in the editor itself, so the keys stay with the text. */
class Overlay extends HBox {
    private static final double GAP = 2;

    private final CodeArea area;

    Overlay(Editor editor) {
        area = editor.area();
        getStyleClass().add("ide-overlay");
        setManaged(false);
        setVisible(false);
    }

    /** Joins the editor on first use, and from then on hides for Escape, a click, scrolling or a loss of focus. */
    final void attach(Editor editor) {
        if (getParent() != null) {
            return;
        }
        editor.addOverlay(this);
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        area.addEventFilter(ScrollEvent.SCROLL, event -> hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isVisible()) {
                hide();
                event.consume();
            }
        });
        area.focusedProperty().subscribe((before, focused) -> {
            if (!focused && !isFocusWithin()) {
                hide();
            }
        });
    }

    void hide() {
        setVisible(false);
    }

    /** Shows it on the preferred side of a character's line, or the other if only that has room. */
    final void showAt(int offset, boolean above) {
        // The text may have changed since the last frame.
        area.layout();
        Optional<Bounds> onScreen =
                area.getCharacterBoundsOnScreen(Math.max(0, offset - 1), offset).or(area::getCaretBounds);
        setVisible(onScreen.isPresent());
        if (onScreen.isEmpty()) {
            return;
        }
        applyCss();
        Bounds character = getParent().screenToLocal(onScreen.get());
        Bounds room = getParent().getLayoutBounds();
        double width = Math.ceil(Math.min(prefWidth(-1), room.getWidth() - 2 * GAP));
        double over = character.getMinY() - GAP;
        double under = room.getHeight() - character.getMaxY() - GAP;
        double wanted = Math.ceil(prefHeight(width));
        boolean goesAbove = above ? wanted <= over || over > under : wanted > under && over > under;
        double height = Math.min(wanted, goesAbove ? over : under);
        resizeRelocate(
                Math.rint(Math.max(GAP, Math.min(character.getMinX() - 4, room.getWidth() - width - GAP))),
                Math.rint(goesAbove ? over - height : character.getMaxY() + GAP),
                width,
                height);
        layout();
    }
}
